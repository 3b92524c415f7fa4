package main

import (
	"context"
	"errors"
	"io"
	"net/http"

	"connectrpc.com/connect"
	"google.golang.org/grpc/status"
)

// connectHandler makes the calls that protoc-gen-connect-go would write. Debian has no binary of that plugin, and the
// services would need a second set of methods for its interfaces.
func connectHandler() http.Handler {
	mux := http.NewServeMux()
	noSideEffects := connect.WithIdempotency(connect.IdempotencyNoSideEffects)

	var interop interopService
	mux.Handle(unary("/interop.Interop/Nothing", interop.Nothing, noSideEffects))
	mux.Handle(unary("/interop.Interop/Unary", interop.Unary))
	mux.Handle(serverStream("/interop.Interop/Download", interop.download))
	mux.Handle(clientStream("/interop.Interop/Upload", interop.upload))
	mux.Handle(bidiStream("/interop.Interop/Converse", interop.converse))
	mux.Handle(unary("/interop.Interop/Missing", interop.UnimplementedInteropServer.Missing))

	var mirror mirrorService
	mux.Handle(unary("/mirror.Mirror/Get", mirror.Get, noSideEffects))
	mux.Handle(unary("/mirror.Mirror/GetOne", mirror.GetOne))
	mux.Handle(unary("/mirror.Mirror/GetSpecial", mirror.GetSpecial))
	mux.Handle(unary("/mirror.Mirror/GetByNumber", mirror.GetByNumber))
	mux.Handle(unary("/mirror.Mirror/GetFile", mirror.GetFile))
	mux.Handle(unary("/mirror.Mirror/GetByLabel", mirror.GetByLabel))
	mux.Handle(unary("/mirror.Mirror/Create", mirror.Create))
	mux.Handle(unary("/mirror.Mirror/Update", mirror.Update))
	mux.Handle(unary("/mirror.Mirror/Archive", mirror.Archive))
	mux.Handle(unary("/mirror.Mirror/SetTags", mirror.SetTags))
	mux.Handle(unary("/mirror.Mirror/Delete", mirror.Delete))
	mux.Handle(unary("/mirror.Mirror/Report", mirror.Report))
	mux.Handle(unary("/mirror.Mirror/Fail", mirror.Fail))
	mux.Handle(serverStream("/mirror.Mirror/Watch", mirror.watch))
	mux.Handle(serverStream("/mirror.Mirror/WatchParts", mirror.watch))
	mux.Handle(unary("/mirror.Mirror/Download", mirror.Download))
	mux.Handle(serverStream("/mirror.Mirror/DownloadMany", mirror.downloadMany))
	mux.Handle(unary("/mirror.Mirror/Upload", mirror.Upload))
	mux.Handle(unary("/mirror.Mirror/Plain", mirror.Plain))
	return mux
}

func unary[In, Out any](path string, method func(context.Context, *In) (*Out, error), options ...connect.HandlerOption) (string, http.Handler) {
	return path, connect.NewUnaryHandler(path, func(ctx context.Context, request *connect.Request[In]) (*connect.Response[Out], error) {
		message, err := method(ctx, request.Msg)
		return respond(request.Header(), message, err)
	}, options...)
}

func serverStream[In, Out any](path string, method func(context.Context, *In, func(*Out) error) error) (string, http.Handler) {
	return path, connect.NewServerStreamHandler(path, func(ctx context.Context, request *connect.Request[In], stream *connect.ServerStream[Out]) error {
		echoHeaders(request.Header(), stream.ResponseHeader(), stream.ResponseTrailer())
		return connectError(method(ctx, request.Msg, stream.Send))
	})
}

func clientStream[In, Out any](path string, method func(func() (*In, error)) (*Out, error)) (string, http.Handler) {
	return path, connect.NewClientStreamHandler(path, func(_ context.Context, stream *connect.ClientStream[In]) (*connect.Response[Out], error) {
		message, err := method(func() (*In, error) {
			if stream.Receive() {
				return stream.Msg(), nil
			}
			if err := stream.Err(); err != nil {
				return nil, err
			}
			return nil, io.EOF
		})
		return respond(stream.RequestHeader(), message, err)
	})
}

func bidiStream[In, Out any](path string, method func(context.Context, func() (*In, error), func(*Out) error) error) (string, http.Handler) {
	return path, connect.NewBidiStreamHandler(path, func(ctx context.Context, stream *connect.BidiStream[In, Out]) error {
		echoHeaders(stream.RequestHeader(), stream.ResponseHeader(), stream.ResponseTrailer())
		return connectError(method(ctx, stream.Receive, stream.Send))
	})
}

func respond[Out any](request http.Header, message *Out, err error) (*connect.Response[Out], error) {
	if err == nil {
		response := connect.NewResponse(message)
		echoHeaders(request, response.Header(), response.Trailer())
		return response, nil
	}
	err = connectError(err)
	// A call that fails without a response has one set of metadata, and connect-go chooses where it goes.
	if failure, ok := err.(*connect.Error); ok {
		echoHeaders(request, failure.Meta(), failure.Meta())
	}
	return nil, err
}

func echoHeaders(request, header, trailer http.Header) {
	for _, value := range request.Values(echoInitial) {
		header.Add(echoInitial, value)
	}
	for _, value := range request.Values(echoTrailing) {
		trailer.Add(echoTrailing, value)
	}
}

// connectError converts grpc-go's statuses, which the services fail with, and leaves other errors as they are.
func connectError(err error) error {
	from, ok := status.FromError(err)
	if err == nil || !ok {
		return err
	}
	to := connect.NewError(connect.Code(from.Code()), errors.New(from.Message()))
	for _, packed := range from.Proto().Details {
		detail, err := connect.NewErrorDetail(packed)
		if err != nil {
			return err
		}
		to.AddDetail(detail)
	}
	return to
}
