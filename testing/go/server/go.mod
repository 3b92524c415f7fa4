// With this file here, GOPATH mode finds the packages whose import paths have a /v2.
module server

go 1.24
