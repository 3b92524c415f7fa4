export {
  CONNECT_TIMEOUT,
  type ConnectType,
  connectContentType,
  parseConnectType,
  TRAILER_PREFIX,
} from "./connect/headers.ts";
export { CONNECT_END_FLAG, errorFromJson, errorToJson, formatEndStream, parseEndStream } from "./connect/outcome.ts";
export { type ContentType, parseContentType } from "./grpc/content-type.ts";
export { type Detail, parseDetails } from "./grpc/details.ts";
export { codeFromHttpStatus, GRPC_STATUS, statusError, statusFields } from "./grpc/status.ts";
export { formatTimeout, parseTimeout } from "./grpc/timeout.ts";
export { CONTENT_TYPE_BINARY, CONTENT_TYPE_TEXT } from "./grpc-web/content-types.ts";
export { responseFormat } from "./grpc-web/response-format.ts";
export { formatTrailers, parseTrailers } from "./grpc-web/trailers.ts";
export {
  createSocketRequestReader,
  encodeFieldsFrame,
  SOCKET_METADATA_MAX_BYTES,
  SOCKET_PROTOCOL,
  socketDataMessages,
  socketEndMessage,
} from "./grpc-websockets/socket-messages.ts";
export { createJsonSplitter, type JsonSplitter } from "./rest/json-splitter.ts";
export { DETAIL_BYTES, METADATA_PREFIX, REST_TRAILER_PREFIX } from "./rest/names.ts";
export { type RestRoute, routesOf } from "./rest/route.ts";
export { fieldAt, type HttpRule, httpRulesOf } from "./rest/rules.ts";
export { matchSegments, parseTemplate, type Template, type Variable } from "./rest/template.ts";
export { createBase64Decoder, encodeBase64 } from "./shared/base64.ts";
export { concatBytes, fromByteString } from "./shared/bytes.ts";
export { codeOfName } from "./shared/code-names.ts";
export { type CorsOptions, type CorsPolicy, createCorsPolicy } from "./shared/cors.ts";
export { hasAmbientCredentials, pageOrigin, UNNAMED_PAGE } from "./shared/cross-site.ts";
export { CUT_TRAILER, type Cut, isProxyCut } from "./shared/cut.ts";
export { type Fields, toHeaders } from "./shared/fields.ts";
export { COMPRESSED_FLAG, encodeFrame, type Frame, PREFIX_BYTES, TRAILER_FLAG } from "./shared/frame.ts";
export { createFrameParser, type FrameParser } from "./shared/frame-parser.ts";
export { httpStatusOf } from "./shared/http-status.ts";
export { inflateFrame } from "./shared/inflate.ts";
export { jsonBytes, jsonIn, mediaType } from "./shared/json-bytes.ts";
export { fieldOfKey, hidesJsonName, jsonNamesFirst, jsonNamesFirstIn } from "./shared/json-names.ts";
export { checkFrameSize, DEFAULT_READ_MAX_BYTES } from "./shared/limits.ts";
export { createPathMatcher, isPrefix } from "./shared/method-path.ts";
export { createQueue } from "./shared/queue.ts";
export { startTimer } from "./shared/timer.ts";
export { UNBUFFERED_HEADERS } from "./shared/unbuffered.ts";
