import type { ChannelSettings } from "../../../client/src/index.ts";
import type { WireKind } from "../calls/call.ts";
import type { Sink } from "./call-log.ts";
import { tapProtocol } from "./protocol.ts";
import { tapWire } from "./wire.ts";

/** Has a new channel report its calls, before any client is made of it. */
export function tapChannel(settings: ChannelSettings, source: string, sink: Sink): void {
  const { protocol, fetchWire, duplex } = settings;
  if (protocol.name) {
    settings.protocol = tapProtocol(protocol, protocol.name, source, sink);
    return;
  }
  // gRPC-Web is tapped at its wires, because a JSON client knows that protocol by its identity and puts another in its place.
  settings.fetchWire = tapWire(fetchWire, { wire: fetchWireKind(settings), source }, sink);
  if (duplex?.wire) settings.duplex = { ...duplex, wire: tapWire(duplex.wire, { wire: "websocket", source }, sink) };
}

export function fetchWireKind({ protocol, format }: ChannelSettings): WireKind {
  return format === "text" && !protocol.name ? "text" : "binary";
}
