import { Code } from "@connectrpc/connect";
import type { Wire, WireRequest } from "../../../client/src/index.ts";
import { parseContentType } from "../../../protocol/src/index.ts";
import type { Call } from "../calls/call.ts";
import type { Sink } from "./call-log.ts";
import { createRecorder, type Recorder } from "./grpc-web-recorder.ts";

/** A wire that does what `wire` does, and reports its gRPC-Web calls. It sees each chunk only when the channel asks for it. */
export function tapWire(wire: Wire, labels: Pick<Call, "wire" | "source">, sink: Sink): Wire {
  return async (request) => {
    const { url, signal, readMaxBytes } = request;
    let recorder: Recorder;
    try {
      recorder = createRecorder({ ...labels, url, header: request.header(), readMaxBytes }, sink);
    } catch {
      // The URL is not one, which is for the wire to say.
      return wire(request);
    }
    // Whatever fails an attempt, the channel aborts it with the error that the app will get.
    signal.addEventListener("abort", () => recorder.fail(signal.reason, Code.Canceled));

    try {
      const response = await wire({ ...request, body: tapBody(request.body, recorder) });
      const type = response.http && parseContentType(response.header.get("content-type"));
      recorder.respond(response.header, type?.text ?? request.text ?? false);
      return {
        ...response,
        async read() {
          const chunk = await response.read();
          if (chunk) recorder.bytes("received", chunk);
          else recorder.end();
          return chunk;
        },
      };
    } catch (reason) {
      recorder.fail(reason, Code.Unavailable);
      throw reason;
    }
  };
}

function tapBody(body: WireRequest["body"], recorder: Recorder): WireRequest["body"] {
  if (Array.isArray(body)) {
    for (const frame of body) recorder.bytes("sent", frame);
    return body;
  }
  return (async function* () {
    for await (const frame of body) {
      recorder.bytes("sent", frame);
      yield frame;
    }
  })();
}
