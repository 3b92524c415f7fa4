import { Code } from "@connectrpc/connect";
import type { Attempt, Protocol, Wire } from "../../../client/src/index.ts";
import { formatTimeout } from "../../../protocol/src/index.ts";
import type { ProtocolName } from "../calls/call.ts";
import { type CallLog, createCallLog, type Sink } from "./call-log.ts";
import { tapParser } from "./parser.ts";

/**
 * A protocol that does what `protocol` does, and reports it. A wire would not do for these: a REST request does not name
 * its method, and native gRPC uses none of the channel's wires.
 */
export function tapProtocol(protocol: Protocol, name: ProtocolName, source: string, sink: Sink): Protocol {
  const logs = new WeakMap<Attempt, CallLog>();

  function begin({ url, header: metadata, spec, deadline }: Attempt): CallLog | undefined {
    const header = new Headers(metadata);
    const timeout = name === "grpc" && formatTimeout(deadline - performance.now());
    if (timeout) header.set("grpc-timeout", timeout);
    const encoding = spec.codec ?? "binary";
    try {
      return createCallLog({ url, header, protocol: name, encoding, wire: "binary", source }, sink);
    } catch {
      // The URL is not one, which is for the protocol to say.
      return undefined;
    }
  }

  return {
    ...protocol,
    async send(attempt) {
      const log = begin(attempt);
      if (!log) return protocol.send(attempt);
      logs.set(attempt, log);
      const { channel, signal } = attempt;
      // Whatever fails an attempt, the channel aborts it with the error that the app will get.
      signal.addEventListener("abort", () => log.fail(signal.reason, Code.Canceled));
      const fetchWire: Wire = (request) => {
        const http = { verb: request.method ?? "POST", path: pathOf(request.url, attempt.url, name) };
        log.update({ http, requestHeader: [...request.header()] });
        return channel.fetchWire(request);
      };
      const response = await protocol.send({
        ...attempt,
        channel: { ...channel, fetchWire },
        body: tapBody(attempt, log),
      });
      log.respond(response.header);
      return response;
    },
    parse(response, attempt) {
      const parser = protocol.parse(response, attempt);
      const log = logs.get(attempt);
      return log ? tapParser(parser, log) : parser;
    },
  };
}

function tapBody({ body, spec }: Attempt, log: CallLog): Attempt["body"] {
  return (frame, encode = spec.encode) =>
    body(frame, (init) => {
      // REST spreads a message over the path, the query and the body, so the whole is encoded once more.
      const whole = spec.encode(init);
      log.message("sent", whole);
      return encode === spec.encode ? whole : encode(init);
    });
}

/** What follows the base URL. The channel's own query is left out, and so is Connect's, which is the message over again. */
function pathOf(url: string, methodUrl: string, name: ProtocolName): string {
  const [, base = "", ownQuery = ""] = /^([^?]*)\/[^/?]*\/[^/?]*(?:\?(.*))?$/s.exec(methodUrl) ?? [];
  const [, path, query = ""] = /^([^?]*)(?:\?(.*))?$/s.exec(url.slice(base.length)) as string[];
  const parameters = name === "rest" ? query.slice(ownQuery.length).replace(/^&/, "") : "";
  return parameters ? `${path}?${parameters}` : path;
}
