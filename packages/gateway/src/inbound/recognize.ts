import type { IncomingMessage } from "node:http";
import { Code } from "@connectrpc/connect";
import {
  createPathMatcher,
  DEFAULT_READ_MAX_BYTES,
  isPrefix,
  parseConnectType,
  parseContentType,
} from "../../../protocol/src/index.ts";
import type { RestMatch } from "../../../server/src/index.ts";
import type { GatewayOptions } from "../options.ts";
import type { Schema } from "../schema.ts";
import { connectGetDialect, connectStreamDialect, connectUnaryDialect } from "./dialects/connect.ts";
import type { Dialect } from "./dialects/dialect.ts";
import { grpcWebDialect } from "./dialects/grpc-web.ts";
import { restDialect } from "./dialects/rest.ts";
import { jsonErrorReply, notFound, type Reply, wrongContentType, wrongMethod } from "./replies.ts";
import { pathOf, queryOf } from "./target.ts";

/** What an HTTP request is. A method is `/package.Service/Method`. */
export type Recognized =
  /** One that `isSimple` is sent by a browser with no preflight, from any site. */
  | { kind: "call"; method: string; dialect: Dialect; isSimple: boolean }
  /** Unless it `isOurs` for certain, it may be meant for something else in the server. */
  | { kind: "preflight"; method: string; isOurs: boolean }
  | { kind: "other"; reply: Reply };

/** gRPC's usual limit on a message. JSON is parsed at once, and in memory it is many times its size. */
const jsonMaxBytes = 4 * 2 ** 20;

/** descriptor.proto's IdempotencyLevel. */
const NO_SIDE_EFFECTS = 1;

export function createRecognizer(
  { prefix = "", readMaxBytes }: GatewayOptions,
  schemaOf: () => Schema | undefined,
): (request: IncomingMessage) => Recognized {
  const methodAt = createPathMatcher(prefix);
  const isOurPrefix = isPrefix(prefix);

  function asRpc(request: IncomingMessage, method: string): Recognized | undefined {
    const call = (dialect: Dialect, isSimple = false): Recognized => ({ kind: "call", method, dialect, isSimple });
    if (request.method === "GET") {
      const query = queryOf(request);
      const isSafe = schemaOf()?.methods.get(method)?.idempotency === NO_SIDE_EFFECTS;
      return isSafe && query.get("encoding") === "proto" ? call(connectGetDialect(query), true) : undefined;
    }
    if (request.method !== "POST") return undefined;
    const web = parseContentType(request.headers["content-type"]);
    if (web?.web) return call(grpcWebDialect(request, web));
    const connect = parseConnectType(request.headers["content-type"]);
    if (connect?.codec !== "proto") return undefined;
    return call(
      connect.stream
        ? connectStreamDialect(request)
        : connectUnaryDialect(request, readMaxBytes ?? DEFAULT_READ_MAX_BYTES),
    );
  }

  return (request) => {
    const { method: verb = "", headers } = request;
    const path = pathOf(request);
    const method = methodAt(path);
    const askedVerb = verb === "OPTIONS" ? headers["access-control-request-method"] : undefined;
    const routed = (): RestMatch | undefined => schemaOf()?.rest?.match(askedVerb ?? verb, path, isOurPrefix);
    // A route such as /v1/raw has the shape of a method's path, and an HttpBody may have any content type.
    const mayBeRpc = method && (method.includes(".") || schemaOf()?.methods.has(method) || !routed());
    const rpc = mayBeRpc && asRpc(request, method);
    if (rpc) return rpc;

    const match = routed();
    if (match) {
      const target = `/${match.route.method.parent.typeName}/${match.route.method.name}`;
      if (askedVerb) return { kind: "preflight", method: target, isOurs: true };
      return {
        kind: "call",
        method: target,
        dialect: restDialect(request, match, readMaxBytes ?? jsonMaxBytes),
        isSimple: true,
      };
    }
    if (method && verb === "OPTIONS") {
      // A preflight has no content type. In a shared server, only these headers tell that it is for a call.
      const asked = headers["access-control-request-headers"] ?? "";
      return { kind: "preflight", method, isOurs: /x-grpc-web|x-user-agent|grpc-timeout|connect-/i.test(asked) };
    }
    const verbs = schemaOf()?.rest?.verbsAt(path, isOurPrefix);
    const isRpc = method && (!verbs || method.includes("."));
    return { kind: "other", reply: isRpc ? rpcRefusal(request) : verbs ? restRefusal(path, verbs) : notFound };
  };
}

function rpcRefusal(request: IncomingMessage): Reply {
  if (request.method === "POST") {
    const advice = "Use create<Service>Client, or in connect-web set useBinaryFormat: true.";
    const isJson = parseConnectType(request.headers["content-type"]);
    return isJson
      ? jsonErrorReply(415, "unimplemented", `The gateway takes Connect calls in binary. ${advice}`)
      : wrongContentType;
  }
  if (request.method !== "GET" || !queryOf(request).has("encoding")) return wrongMethod;
  const text =
    "The gateway takes a GET only in binary, and for a method that has no side effects by the schema that it was given.";
  return jsonErrorReply(405, "unimplemented", text, [["allow", "POST, OPTIONS"]]);
}

function restRefusal(path: string, verbs: string[]): Reply {
  if (verbs.length === 0) {
    return jsonErrorReply(404, Code.NotFound, `No route is served at ${path}. Check the gateway's schema and prefix.`);
  }
  return jsonErrorReply(405, Code.Unimplemented, `This path takes ${verbs.join(", ")}.`, [["allow", verbs.join(", ")]]);
}
