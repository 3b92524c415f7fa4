package main

import (
	"context"
	"time"

	"google.golang.org/genproto/googleapis/api/httpbody"
	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/protoadapt"
	"google.golang.org/protobuf/types/known/durationpb"

	"server/mirror"
)

type item = mirror.Item

// mirrorService is mirror.proto's service. Its streaming methods take functions, so that either framework can call them.
type mirrorService struct {
	mirror.UnimplementedMirrorServer
}

func (mirrorService) Get(_ context.Context, in *item) (*item, error)         { return in, nil }
func (mirrorService) GetOne(_ context.Context, in *item) (*item, error)      { return in, nil }
func (mirrorService) GetByNumber(_ context.Context, in *item) (*item, error) { return in, nil }
func (mirrorService) GetFile(_ context.Context, in *item) (*item, error)     { return in, nil }
func (mirrorService) GetByLabel(_ context.Context, in *item) (*item, error)  { return in, nil }
func (mirrorService) Create(_ context.Context, in *item) (*item, error)      { return in, nil }
func (mirrorService) Update(_ context.Context, in *item) (*item, error)      { return in, nil }
func (mirrorService) Archive(_ context.Context, in *item) (*item, error)     { return in, nil }
func (mirrorService) SetTags(_ context.Context, in *item) (*item, error)     { return in, nil }
func (mirrorService) Delete(_ context.Context, in *item) (*item, error)      { return in, nil }
func (mirrorService) Report(_ context.Context, in *item) (*item, error)      { return in, nil }
func (mirrorService) Plain(_ context.Context, in *item) (*item, error)       { return in, nil }

func (mirrorService) GetSpecial(context.Context, *item) (*item, error) {
	return &item{Name: "the literal"}, nil
}

func (mirrorService) Fail(_ context.Context, in *item) (*item, error) {
	return in, failure(in.Count, in)
}

func (mirrorService) Download(_ context.Context, in *item) (*httpbody.HttpBody, error) {
	return rawBody(in), nil
}

func (mirrorService) Upload(_ context.Context, in *httpbody.HttpBody) (*item, error) {
	return &item{Name: in.ContentType, Token: in.Data}, nil
}

func (mirrorService) watch(_ context.Context, in *item, send func(*item) error) error {
	if err := repeat(in.Count, in, send); err != nil {
		return err
	}
	return failure(in.GetNumber(), in)
}

func (mirrorService) downloadMany(_ context.Context, in *item, send func(*httpbody.HttpBody) error) error {
	return repeat(in.Count, rawBody(in), send)
}

func rawBody(in *item) *httpbody.HttpBody {
	return &httpbody.HttpBody{ContentType: in.Name, Data: in.Token}
}

func repeat[T any](count int32, message *T, send func(*T) error) error {
	for ; count > 0; count-- {
		if err := send(message); err != nil {
			return err
		}
	}
	return nil
}

// failure is nil for the code 0.
func failure(code int32, in *item) error {
	if code == 0 {
		return nil
	}
	var details []protoadapt.MessageV1
	if in.Part != nil {
		details = append(details, in.Part)
	}
	details = append(details, &errdetails.RetryInfo{RetryDelay: durationpb.New(1500 * time.Millisecond)})
	detailed, err := status.New(codes.Code(code), in.Name).WithDetails(details...)
	if err != nil {
		return err
	}
	return detailed.Err()
}
