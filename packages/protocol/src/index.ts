export { createBase64Decoder, encodeBase64 } from "./base64.ts";
export { concatBytes } from "./bytes.ts";
export { CONTENT_TYPE_BINARY, CONTENT_TYPE_TEXT, type ContentType, parseContentType } from "./content-type.ts";
export { type CorsOptions, type CorsPolicy, createCorsPolicy } from "./cors.ts";
export { COMPRESSED_FLAG, encodeFrame, type Frame, PREFIX_BYTES, TRAILER_FLAG } from "./frame.ts";
export { createFrameParser, type FrameParser } from "./frame-parser.ts";
export { inflateFrame } from "./inflate.ts";
export { checkFrameSize, DEFAULT_READ_MAX_BYTES } from "./limits.ts";
export { createPathMatcher } from "./method-path.ts";
export { responseFormat, UNBUFFERED_HEADERS } from "./response-format.ts";
export { codeFromHttpStatus, GRPC_STATUS, statusError, statusFields } from "./status.ts";
export { formatTimeout, parseTimeout, startTimer } from "./timeout.ts";
export { formatTrailers, parseTrailers } from "./trailers.ts";
export {
  createSocketRequestReader,
  encodeFieldsFrame,
  SOCKET_PROTOCOL,
  type SocketRequestSink,
  socketDataMessages,
  socketEndMessage,
} from "./websocket.ts";
