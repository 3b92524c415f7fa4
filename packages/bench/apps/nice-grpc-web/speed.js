import { createChannel, createClient } from "nice-grpc-web";
import { RouteGuideDefinition } from "../../.generated/ts-proto/route_guide.ts";
import * as shapes from "../../.generated/ts-proto/shapes.ts";

export function codec(name) {
  const type = shapes[name];
  return { encode: (message) => type.encode(message).finish(), decode: (bytes) => type.decode(bytes) };
}

export function client(baseUrl) {
  const channel = createChannel(baseUrl);
  return { ...createClient(RouteGuideDefinition, channel), ...createClient(shapes.FilesDefinition, channel) };
}
