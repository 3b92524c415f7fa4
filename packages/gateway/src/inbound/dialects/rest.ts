import type { IncomingMessage } from "node:http";
import { Code, ConnectError } from "@connectrpc/connect";
import { encodeFrame, type Fields } from "../../../../protocol/src/index.ts";
import { createRestResponder, type RestMatch, requestMessages, restMetadata } from "../../../../server/src/index.ts";
import { groupFields } from "../metadata.ts";
import { queryOf } from "../target.ts";
import type { Dialect } from "./dialect.ts";
import { refuseEncoded } from "./grpc-web.ts";
import { byMessage } from "./whole-messages.ts";

export function restDialect(request: IncomingMessage, match: RestMatch, maxBytes: number): Dialect {
  const contentType = request.headers["content-type"];
  return {
    metadata(given) {
      refuseEncoded(request, "Send the body as it is.");
      const fields = [...given].flatMap(([name, values]) => values.map((value): Fields[number] => [name, value]));
      return groupFields(restMetadata(fields)).set("grpc-accept-encoding", ["identity"]);
    },
    request: {
      maxBytes,
      framesOf: (body) =>
        requestMessages(match, { query: queryOf(request), body, contentType }).map((each) => encodeFrame(each)),
    },
    respond(answer) {
      const responder = createRestResponder(match, answer);
      return byMessage(!/^(?:server|bidi)/.test(match.route.method.methodKind), {
        ...responder,
        message(payload, isCompressed) {
          if (isCompressed) throw new ConnectError("The backend compressed a message unasked.", Code.Internal);
          responder.message(payload);
        },
      });
    },
  };
}
