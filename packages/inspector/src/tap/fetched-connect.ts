import { Code } from "@connectrpc/connect";
import { type Attempt, connect, type Protocol, type ResponseParser } from "../../../client/src/index.ts";
import {
  type ConnectType,
  createFrameParser,
  DEFAULT_READ_MAX_BYTES,
  fromByteString,
  inflateFrame,
  parseConnectType,
} from "../../../protocol/src/index.ts";
import { splitMethodUrl } from "../calls/call.ts";
import { type CallLog, createCallLog } from "./call-log.ts";
import type { FetchedCall, FetchRecorder, FetchRequest } from "./fetched-call.ts";
import { tapParser } from "./parser.ts";
import { MAX_PAYLOAD_BYTES } from "./payloads.ts";

/** Knows another client's Connect call by the protocol's version, since `application/json` alone could be anything. */
export function asConnectCall(request: FetchRequest): FetchedCall | undefined {
  const { url, verb, header } = request;
  const query = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);
  const isGet = verb === "GET" && query.get("connect") === "v1" && query.has("message");
  const type = parseConnectType(isGet ? `application/${query.get("encoding")}` : header.get("content-type"));
  const isPost = verb === "POST" && (type?.stream || header.has("connect-protocol-version"));
  if (!type || !(isGet || isPost)) return undefined;
  const labels = { protocol: "connect", wire: "binary", encoding: type.codec === "json" ? "json" : "binary" } as const;
  return {
    ...labels,
    record(source, sink) {
      const message = isGet && messageIn(query);
      const http = { verb, path: `/${splitMethodUrl(url).method}` };
      const recorder = createRecorder(request, type, createCallLog({ ...labels, url, header, source, http }, sink));
      if (message) recorder.sent(message);
      return recorder;
    },
  };
}

function messageIn(query: URLSearchParams): Uint8Array {
  const text = query.get("message") ?? "";
  if (query.get("base64") !== "1") return new TextEncoder().encode(text);
  return fromByteString(atob(text.replaceAll("-", "+").replaceAll("_", "/")));
}

/** The response is read by the parser of protolane's own `connect()`. */
function createRecorder({ url, header }: FetchRequest, { stream, codec }: ConnectType, log: CallLog): FetchRecorder {
  let parser: ResponseParser | undefined;

  function parse(step: () => void): void {
    try {
      step();
      while (!log.hasFailed() && parser?.next());
    } catch (reason) {
      parser = undefined;
      log.fail(reason, Code.Internal);
    }
  }

  function sentFrames(body: Uint8Array): void {
    const frames = createFrameParser(Infinity, false, 0);
    frames.push(body);
    for (let next = frames.next(); next; next = frames.next()) {
      const frame = next;
      const inflate = async (): Promise<Uint8Array> =>
        (await inflateFrame(frame, header.get("connect-content-encoding"), MAX_PAYLOAD_BYTES)).payload;
      if (frame.flags) log.compressedMessage("sent", frame.payload.length, inflate);
      else log.message("sent", frame.payload);
    }
  }

  return {
    fail: log.fail,
    received: (chunk) => parse(() => parser?.push(chunk)),
    end: () => parse(() => parser?.end()),
    sent(body) {
      try {
        if (stream) sentFrames(body);
        else log.message("sent", body);
      } catch {
        // The server meets the same damage, and says what it is.
      }
    },
    respond(http) {
      log.respond(http.headers);
      const spec = { methodKind: stream ? "server_streaming" : "unary", codec: codec === "json" ? codec : undefined };
      const attempt = { url, spec, channel: { readMaxBytes: DEFAULT_READ_MAX_BYTES } } as Attempt;
      const response = { header: http.headers, http, read: async () => undefined };
      parse(() => {
        parser = tapParser((connect() as unknown as Protocol).parse(response, attempt), log);
      });
    },
  };
}
