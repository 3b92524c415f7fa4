export { type TransportOptions, toTransport } from "../bridges/to-transport.ts";
export { type ConnectOptions, connect } from "../protocols/connect/index.ts";
