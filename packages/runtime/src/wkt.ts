// protobuf-es's well-known types, for generated code, which may import nothing but protolane.
export * from "@bufbuild/protobuf/wkt";
