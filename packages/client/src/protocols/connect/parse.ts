import { Code, ConnectError } from "@connectrpc/connect";
import {
  COMPRESSED_FLAG,
  CONNECT_END_FLAG,
  type Cut,
  codeFromHttpStatus,
  codeOfName,
  createFrameParser,
  errorFromJson,
  type Frame,
  inflateFrame,
  jsonIn,
  parseConnectType,
  parseEndStream,
  TRAILER_PREFIX,
} from "../../../../protocol/src/index.ts";
import type { Attempt, Payload, ResponseParser } from "../../call/protocol.ts";
import type { WireResponse } from "../../wires/wire.ts";
import { foreignResponse, takePrefixed } from "../foreign-response.ts";
import { wholeBody } from "../whole-body.ts";

export function parse(response: WireResponse, { channel, spec, url }: Attempt): ResponseParser {
  const status = response.http?.status as number;
  const type = parseConnectType(response.header.get("content-type"));
  const { codec = "proto" } = spec;
  const stream = spec.methodKind !== "unary";
  const foreign = (hint?: string): ConnectError => foreignResponse(response, url, "Connect", hint);
  const isError = status >= 400 && type?.codec === "json" && !type.stream;
  if (!isError && (status !== 200 || type?.stream !== stream)) throw foreign();
  if (!isError && type?.codec !== codec) throw foreign(`the server must answer in the ${codec} codec`);
  if (stream && !isError) return parseStream(response.header, channel.readMaxBytes);

  // `fetch` inflates what it has offered, and passes anything else on as it is.
  const encoding = response.header.get("content-encoding");
  if (!/^(?:|identity|(?:x-)?gzip|deflate|br|zstd)$/i.test(encoding ?? "")) throw foreign(`cannot inflate ${encoding}`);
  const header = new Headers(response.header);
  const trailer = takePrefixed(header, TRAILER_PREFIX);
  return wholeBody({ header, trailer }, isError ? undefined : channel.readMaxBytes, (payload, owned) => {
    if (!isError) return { payload, owned };
    const json = Object(jsonIn(payload));
    if (!codeOfName(json.code) && !json.message) throw foreign();
    const error = errorFromJson(json, codeFromHttpStatus(status), trailer);
    // Without a code it may be a proxy's, whose status tells `resume` of a cut.
    throw codeOfName(json.code) ? error : Object.assign(error, { cause: response.http });
  });
}

/** Reads a body of message frames that must end in the frame with the outcome. */
function parseStream(header: Headers, readMaxBytes: number): ResponseParser {
  const frames = createFrameParser(readMaxBytes, false, CONNECT_END_FLAG);
  /** A compressed frame, and then its inflated form, until `next` takes that. */
  let held: Frame | undefined;

  function takeSpecial(frame: Frame): Payload | undefined {
    if (parser.phase) throw new ConnectError("the server sent a frame after the stream's end", Code.Internal);
    held = frame.flags & COMPRESSED_FLAG ? frame : undefined;
    if (held) return undefined;
    if (!frame.flags) return frame;
    parser.reported = parseEndStream(frame.payload, parser.trailer);
    parser.phase = "trailers";
    return parser.next();
  }

  const parser: ResponseParser = {
    header,
    trailer: new Headers(),
    push: frames.push,
    next() {
      const frame = held ?? frames.next();
      // The rare cases stand apart, which lets the engine inline this into a stream's loop.
      return frame && (held || frame.flags || parser.phase) ? takeSpecial(frame) : frame;
    },
    prepare() {
      if (!held) return undefined;
      const encoding = header.get("connect-content-encoding");
      if (encoding === "gzip" || encoding === "deflate") {
        return inflateFrame(held, encoding, readMaxBytes).then((frame) => (held = frame));
      }
      const said = `connect-content-encoding is ${encoding ?? "missing or not exposed by CORS"}`;
      throw new ConnectError(`a frame is compressed, but ${said}; use gzip or deflate`, Code.Internal);
    },
    end() {
      frames.end();
      if (parser.reported) throw parser.reported;
      if (parser.phase) return;
      const message = "the stream ended without its end frame; check the server's and proxy's timeouts";
      throw new ConnectError(message, Code.Internal, undefined, undefined, { cut: "certain" } satisfies Cut);
    },
  };
  return parser;
}
