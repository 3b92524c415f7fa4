/** The content type of the binary format. */
export const CONTENT_TYPE_BINARY = "application/grpc-web+proto";

/** The content type of the text format, spelled as the reference client does, which every server accepts. */
export const CONTENT_TYPE_TEXT = "application/grpc-web-text";
