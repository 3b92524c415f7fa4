export { type CallOptions, Code, ConnectError } from "@connectrpc/connect";
export { type Channel, type ChannelOptions, createChannel } from "./channel.ts";
export type { Interceptor, StreamRequest, StreamResponse, UnaryRequest, UnaryResponse } from "./interceptor.ts";
