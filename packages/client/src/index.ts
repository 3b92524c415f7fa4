// For the sibling packages. What users import is in public/.
export { bindService } from "./bind-service.ts";
export { type Channel, type ChannelSettings, createChannel, settingsOf } from "./channel.ts";
export { createFetchWire } from "./wires/fetch.ts";
export { webSocket } from "./wires/websocket/web-socket.ts";
export type { Wire, WireRequest, WireResponse } from "./wires/wire.ts";
