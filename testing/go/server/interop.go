package main

import (
	"context"
	"errors"
	"io"
	"time"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"server/interop"
)

// interopService is interop.proto's service. Its streaming methods take functions, so that either framework can call them.
type interopService struct {
	interop.UnimplementedInteropServer
}

func (interopService) Nothing(context.Context, *interop.Empty) (*interop.Empty, error) {
	return &interop.Empty{}, nil
}

func (interopService) Unary(ctx context.Context, order *interop.Order) (*interop.Payload, error) {
	if err := pause(ctx, order); err != nil {
		return nil, err
	}
	if err := ending(order); err != nil {
		return nil, err
	}
	if len(order.Sizes) == 0 {
		return &interop.Payload{}, nil
	}
	return payload(order.Sizes[0]), nil
}

func (interopService) download(ctx context.Context, order *interop.Order, send func(*interop.Payload) error) error {
	for _, size := range order.Sizes {
		if err := pause(ctx, order); err != nil {
			return err
		}
		if err := send(payload(size)); err != nil {
			return err
		}
	}
	return ending(order)
}

func (interopService) upload(receive func() (*interop.Payload, error)) (*interop.Total, error) {
	total := &interop.Total{}
	err := each(receive, func(payload *interop.Payload) error {
		total.Bytes += int32(len(payload.Body))
		return nil
	})
	return total, err
}

func (s interopService) converse(ctx context.Context, receive func() (*interop.Order, error), send func(*interop.Payload) error) error {
	return each(receive, func(order *interop.Order) error { return s.download(ctx, order, send) })
}

func each[T any](receive func() (*T, error), handle func(*T) error) error {
	for {
		message, err := receive()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil {
			err = handle(message)
		}
		if err != nil {
			return err
		}
	}
}

func payload(size int32) *interop.Payload {
	return &interop.Payload{Body: make([]byte, max(size, 0))}
}

func pause(ctx context.Context, order *interop.Order) error {
	select {
	case <-time.After(time.Duration(order.PauseMs) * time.Millisecond):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// ending is nil for the code 0.
func ending(order *interop.Order) error {
	return status.Error(codes.Code(order.Code), order.Message)
}
