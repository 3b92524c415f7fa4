import { CONTENT_TYPE_TEXT } from "../../../../protocol/src/index.ts";
import type { Protocol } from "../../call/protocol.ts";
import type { Wire } from "../../wires/wire.ts";
import { parse } from "./parse.ts";
import { send } from "./send.ts";

/** gRPC-Web for a JSON client. It is laid over the binary one, so that an app with no such client has none of this. */
export const grpcWebJson: Protocol = {
  send(attempt) {
    const { fetchWire, duplex } = attempt.channel;
    const wires = { fetchWire: namingJson(fetchWire), duplex: duplex && { ...duplex, wire: namingJson(duplex.wire) } };
    return send({ ...attempt, channel: { ...attempt.channel, ...wires } });
  },
  parse: (response, attempt) => parse(response, attempt, "json"),
};

function namingJson(wire: Wire): Wire {
  return (request) => {
    function header(): Headers {
      const stamped = request.header();
      stamped.set("content-type", `${request.text ? CONTENT_TYPE_TEXT : "application/grpc-web"}+json`);
      return stamped;
    }
    return wire({ ...request, header });
  };
}
