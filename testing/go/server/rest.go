package main

import (
	"context"
	"net/http"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials/insecure"

	"server/interop"
	"server/mirror"
)

func restHandler(backend string) http.Handler {
	connection, err := grpc.NewClient(backend, grpc.WithTransportCredentials(insecure.NewCredentials()))
	check(err)
	mux := runtime.NewServeMux()
	check(interop.RegisterInteropHandler(context.Background(), mux, connection))
	check(mirror.RegisterMirrorHandler(context.Background(), mux, connection))
	return mux
}
