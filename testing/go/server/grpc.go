package main

import (
	"context"

	"google.golang.org/grpc"
	"google.golang.org/grpc/metadata"

	"server/interop"
	"server/mirror"
)

func grpcServer() *grpc.Server {
	server := grpc.NewServer(
		grpc.UnaryInterceptor(func(ctx context.Context, request any, _ *grpc.UnaryServerInfo, next grpc.UnaryHandler) (any, error) {
			echoMetadata(ctx)
			return next(ctx, request)
		}),
		grpc.StreamInterceptor(func(service any, stream grpc.ServerStream, _ *grpc.StreamServerInfo, next grpc.StreamHandler) error {
			echoMetadata(stream.Context())
			return next(service, stream)
		}),
	)
	interop.RegisterInteropServer(server, interopService{})
	mirror.RegisterMirrorServer(server, mirrorService{})
	return server
}

func echoMetadata(ctx context.Context) {
	if values := metadata.ValueFromIncomingContext(ctx, echoInitial); values != nil {
		grpc.SetHeader(ctx, metadata.MD{echoInitial: values})
	}
	if values := metadata.ValueFromIncomingContext(ctx, echoTrailing); values != nil {
		grpc.SetTrailer(ctx, metadata.MD{echoTrailing: values})
	}
}

func (s interopService) Download(order *interop.Order, stream interop.Interop_DownloadServer) error {
	return s.download(stream.Context(), order, stream.Send)
}

func (s interopService) Upload(stream interop.Interop_UploadServer) error {
	total, err := s.upload(stream.Recv)
	if err != nil {
		return err
	}
	return stream.SendAndClose(total)
}

func (s interopService) Converse(stream interop.Interop_ConverseServer) error {
	return s.converse(stream.Context(), stream.Recv, stream.Send)
}

func (s mirrorService) Watch(in *item, stream mirror.Mirror_WatchServer) error {
	return s.watch(stream.Context(), in, stream.Send)
}

func (s mirrorService) WatchParts(in *item, stream mirror.Mirror_WatchPartsServer) error {
	return s.watch(stream.Context(), in, stream.Send)
}

func (s mirrorService) DownloadMany(in *item, stream mirror.Mirror_DownloadManyServer) error {
	return s.downloadMany(stream.Context(), in, stream.Send)
}
