export { type ContentType, parseContentType } from "./grpc/content-type.ts";
export { codeFromHttpStatus, GRPC_STATUS, statusError, statusFields } from "./grpc/status.ts";
export { formatTimeout, parseTimeout } from "./grpc/timeout.ts";
export { CONTENT_TYPE_BINARY, CONTENT_TYPE_TEXT } from "./grpc-web/content-types.ts";
export { responseFormat } from "./grpc-web/response-format.ts";
export { formatTrailers, parseTrailers } from "./grpc-web/trailers.ts";
export {
  createSocketRequestReader,
  encodeFieldsFrame,
  SOCKET_PROTOCOL,
  socketDataMessages,
  socketEndMessage,
} from "./grpc-websockets/socket-messages.ts";
export { createBase64Decoder, encodeBase64 } from "./shared/base64.ts";
export { concatBytes } from "./shared/bytes.ts";
export { type CorsOptions, type CorsPolicy, createCorsPolicy } from "./shared/cors.ts";
export { CUT_TRAILER, type Cut, isProxyCut } from "./shared/cut.ts";
export type { Fields } from "./shared/fields.ts";
export { COMPRESSED_FLAG, encodeFrame, type Frame, PREFIX_BYTES, TRAILER_FLAG } from "./shared/frame.ts";
export { createFrameParser, type FrameParser } from "./shared/frame-parser.ts";
export { inflateFrame } from "./shared/inflate.ts";
export { checkFrameSize, DEFAULT_READ_MAX_BYTES } from "./shared/limits.ts";
export { createPathMatcher } from "./shared/method-path.ts";
export { createQueue } from "./shared/queue.ts";
export { startTimer } from "./shared/timer.ts";
export { UNBUFFERED_HEADERS } from "./shared/unbuffered.ts";
