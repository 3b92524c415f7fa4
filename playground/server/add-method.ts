import { once } from "node:events";
import { create, type DescMethod, fromBinary, type Message, toBinary } from "@bufbuild/protobuf";
import { Code, ConnectError, createHandlerContext, type HandlerContext, type Interceptor } from "@connectrpc/connect";
import type { Server, ServerDuplexStream } from "@grpc/grpc-js";
import { toHeaders, toStatus } from "./status.ts";

/** One method of a `ServiceImpl`, of any kind. */
export type Implementation = (input: unknown, context: HandlerContext) => unknown;

type Call = ServerDuplexStream<Message, Message>;
type Invoke = Parameters<Interceptor>[0];

/** Serves a method that is written for Connect's router, and its interceptors, with @grpc/grpc-js. */
export function addMethod(
  server: Server,
  method: DescMethod,
  implementation: Implementation,
  interceptors: Interceptor[],
): void {
  const { parent: service, methodKind } = method;
  const url = `/${service.typeName}/${method.name}`;
  const takesStream = methodKind === "client_streaming" || methodKind === "bidi_streaming";
  const givesStream = methodKind === "server_streaming" || methodKind === "bidi_streaming";
  const stream = takesStream || givesStream;

  async function respond(call: Call, context: HandlerContext): Promise<void> {
    const { signal, requestHeader: header, values: contextValues } = context;
    const invoke = async ({ message }: { message: unknown }): Promise<unknown> => {
      const input = stream && !takesStream ? await first(message as AsyncIterable<Message>) : message;
      const output = await implementation(input, context);
      return { stream, service, method, message: output, header: new Headers(), trailer: new Headers() };
    };
    const requests = call.iterator({ destroyOnReturn: false });
    const message = stream ? requests : await first(requests);
    const request = { stream, service, method, url, requestMethod: "POST", signal, header, contextValues, message };
    const intercepted = interceptors.reduceRight((next, interceptor) => interceptor(next), invoke as Invoke);
    const response = await intercepted(request as Parameters<Invoke>[0]);

    for await (const output of givesStream ? (response.message as AsyncIterable<Message>) : [response.message]) {
      // Backpressure: the implementation is not asked for more until the caller has made room.
      if (!call.write(output as Message)) await once(call, "drain", { signal });
    }
    call.end();
  }

  function handle(call: Call): void {
    const context = createHandlerContext({
      service,
      method,
      url,
      protocolName: "grpc",
      requestMethod: "POST",
      requestHeader: toHeaders(call.metadata),
    });
    call.on("cancelled", () => context.abort(new ConnectError("The caller has gone.", Code.Canceled)));
    respond(call, context).catch((reason) => call.emit("error", toStatus(reason)));
  }

  // On the wire every method is a pair of streams, so one handler serves all four kinds.
  server.register(
    url,
    handle,
    (output: Message) => Buffer.from(toBinary(method.output, create(method.output, output))),
    (bytes) => fromBinary(method.input, bytes),
    "bidi",
  );
}

async function first(messages: AsyncIterable<Message>): Promise<Message> {
  for await (const message of messages) return message;
  throw new ConnectError("The request has no message.", Code.Unimplemented);
}
