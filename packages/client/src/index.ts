// For the sibling packages. What users import is in public/.
export { bindService } from "./bind-service.ts";
export {
  type Attempt,
  asChannelProtocol,
  type ChannelProtocol,
  type Protocol,
  type ResponseParser,
} from "./call/protocol.ts";
export { type Channel, type ChannelSettings, createChannel, settingsOf } from "./channel.ts";
export { anyTypes } from "./json/any-types.ts";
export { bindJsonService } from "./json/bind-json-service.ts";
export type { JsonMethod } from "./json/json-spec.ts";
export { connect } from "./protocols/connect/index.ts";
export { describedSpec } from "./protocols/rest/described.ts";
export { rest } from "./protocols/rest/index.ts";
export { createFetchWire } from "./wires/fetch.ts";
export { webSocket } from "./wires/websocket/web-socket.ts";
export type { Wire, WireRequest, WireResponse } from "./wires/wire.ts";
