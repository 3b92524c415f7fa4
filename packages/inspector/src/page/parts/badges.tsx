import type { DescMethod } from "@bufbuild/protobuf";
import type { JSX } from "preact";
import type { Call } from "../../calls/call.ts";
import { statusName, statusTone } from "../format.ts";

const kindNames: Record<DescMethod["methodKind"], string> = {
  unary: "unary",
  server_streaming: "server stream",
  client_streaming: "client stream",
  bidi_streaming: "bidirectional",
};

export function Kind({ method }: { method: DescMethod }): JSX.Element {
  return <span class={`kind ${method.methodKind}`}>{kindNames[method.methodKind]}</span>;
}

export function Status({ call }: { call: Call }): JSX.Element {
  return <span class={`status ${statusTone(call)}`}>{statusName(call)}</span>;
}
