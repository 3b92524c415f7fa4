import { createChannel, createClientFactory, Metadata } from "nice-grpc-web";
import { RouteGuideDefinition } from "../../.generated/ts-proto/route_guide.ts";
import * as shapes from "../../.generated/ts-proto/shapes.ts";

export function codec(name) {
  const type = shapes[name];
  return { encode: (message) => type.encode(message).finish(), decode: (bytes) => type.decode(bytes) };
}

function authorize(call, options) {
  const metadata = Metadata(options.metadata).set("authorization", "Bearer token");
  return call.next(call.request, { ...options, metadata });
}

export function client(baseUrl, _format, interceptor) {
  const channel = createChannel(baseUrl);
  const { create } = interceptor ? createClientFactory().use(authorize) : createClientFactory();
  return { ...create(RouteGuideDefinition, channel), ...create(shapes.FilesDefinition, channel) };
}
