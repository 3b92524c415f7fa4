export { type CallOptions, Code, ConnectError } from "@connectrpc/connect";
export type {
  Interceptor,
  StreamRequest,
  StreamResponse,
  UnaryRequest,
  UnaryResponse,
} from "../call/interceptor-types.ts";
export type { ChannelProtocol } from "../call/protocol.ts";
export { type Channel, type ChannelOptions, createChannel } from "../channel.ts";
export { bearer } from "../interceptors/bearer.ts";
export { type LogEntry, type LoggerOptions, logger } from "../interceptors/logger.ts";
export { type RetryOptions, retry } from "../interceptors/retry.ts";
export type { TokenSource } from "../interceptors/token-keeper.ts";
export { type AnyTypes, anyTypes } from "../json/any-types.ts";
export { type ResumeOptions, type ResumeState, resume } from "../resume/resume.ts";
