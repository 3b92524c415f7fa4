export { type TransportOptions, toTransport } from "../bridges/to-transport.ts";
