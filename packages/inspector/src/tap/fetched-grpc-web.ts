import { ConnectError } from "@connectrpc/connect";
import { codeFromHttpStatus, parseContentType } from "../../../protocol/src/index.ts";
import type { FetchedCall, FetchRequest } from "./fetched-call.ts";
import { createRecorder } from "./grpc-web-recorder.ts";

/** Knows another client's gRPC-Web call by its content type. */
export function asGrpcWebCall({ url, header }: FetchRequest): FetchedCall | undefined {
  const type = parseContentType(header.get("content-type"));
  if (!type?.web || (type.codec !== "proto" && type.codec !== "json")) return undefined;
  const wire = type.text ? "text" : "binary";
  return {
    protocol: "grpc-web",
    wire,
    record(source, sink) {
      const recorder = createRecorder({ url, header, text: type.text, wire, source }, sink);
      return {
        sent: (body) => recorder.bytes("sent", body),
        received: (chunk) => recorder.bytes("received", chunk),
        end: recorder.end,
        fail: recorder.fail,
        respond({ status, headers }) {
          const answer = parseContentType(headers.get("content-type"));
          recorder.respond(headers, answer?.text ?? false);
          if (status === 200 && answer) return;
          const what = `HTTP ${status} (${headers.get("content-type") ?? "no content type"})`;
          recorder.end(new ConnectError(what, codeFromHttpStatus(status)));
        },
      };
    },
  };
}
