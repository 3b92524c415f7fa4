export { type TransportOptions, toTransport } from "./to-transport.ts";
