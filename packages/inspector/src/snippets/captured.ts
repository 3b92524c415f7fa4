import type { DescMessage, JsonValue, Message } from "@bufbuild/protobuf";
import type { Call, Direction } from "../calls/call.ts";
import type { Catalog, Method } from "../messages/catalog.ts";
import { decodeAll } from "../messages/decode.ts";
import { parseMessages } from "../messages/parse.ts";
import { blankSecrets } from "../messages/tokens.ts";
import { messageLiteral } from "./literal.ts";

/** A captured call, and what is needed to read it. */
export interface Captured {
  call: Call;
  method: Method;
  catalog: Catalog;
}

/** The message that some JSON stands for, without its credentials. */
export function withoutSecrets(desc: DescMessage, json: JsonValue, { method, catalog }: Captured): Message {
  return parseMessages(blankSecrets(JSON.stringify(json), catalog.redacted), desc, method.service.registry())
    .messages[0];
}

/** The messages of one direction as TypeScript, and a comment if some are missing. */
export function literalsOf(captured: Captured, direction: Direction): { literals: string[]; notes: string[] } {
  const { call, method } = captured;
  const desc = direction === "sent" ? method.desc.input : method.desc.output;
  const { list, isWhole } = decodeAll(call, direction, method);
  return {
    literals: list.map((json) => messageLiteral(desc, withoutSecrets(desc, json, captured))),
    notes: isWhole ? [] : [`// The inspector could read ${list.length} of the ${call[direction].count} messages.`],
  };
}
