// Serves interop.proto and mirror.proto with connect-go, grpc-go and grpc-gateway. It prints their base URLs as one line
// of JSON, and runs until its standard input closes.
package main

import (
	"encoding/json"
	"io"
	"log"
	"net"
	"net/http"
	"os"
)

// The request metadata that a method copies into its headers, and into its trailers.
const echoInitial, echoTrailing = "x-echo-initial", "x-echo-trailing-bin"

func main() {
	backend := listen(grpcServer().Serve)
	check(json.NewEncoder(os.Stdout).Encode(map[string]string{
		"connect": "http://" + listen(httpServer(connectHandler()).Serve),
		"grpc":    "http://" + backend,
		"rest":    "http://" + listen(httpServer(restHandler(backend)).Serve),
	}))
	io.Copy(io.Discard, os.Stdin)
}

// listen serves on a free port, and returns the address.
func listen(serve func(net.Listener) error) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(err)
	go func() { check(serve(listener)) }()
	return listener.Addr().String()
}

func httpServer(handler http.Handler) *http.Server {
	var protocols http.Protocols
	protocols.SetHTTP1(true)
	protocols.SetUnencryptedHTTP2(true)
	return &http.Server{Handler: allowAnyOrigin(handler), Protocols: &protocols}
}

func allowAnyOrigin(next http.Handler) http.Handler {
	return http.HandlerFunc(func(response http.ResponseWriter, request *http.Request) {
		header := response.Header()
		header.Add("Vary", "Origin")
		if origin := request.Header.Get("Origin"); origin != "" {
			header.Set("Access-Control-Allow-Origin", origin)
			header.Set("Access-Control-Expose-Headers", "*")
		}
		method := request.Header.Get("Access-Control-Request-Method")
		if request.Method != http.MethodOptions || method == "" {
			next.ServeHTTP(response, request)
			return
		}
		header.Set("Access-Control-Allow-Methods", method)
		header.Set("Access-Control-Allow-Headers", request.Header.Get("Access-Control-Request-Headers"))
		response.WriteHeader(http.StatusNoContent)
	})
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
