import { fromBinary, toBinary } from "@bufbuild/protobuf";
import { createClient } from "@connectrpc/connect";
import { createGrpcWebTransport } from "@connectrpc/connect-web";
import { RouteGuide } from "../../.generated/es/route_guide_pb.js";
import * as shapes from "../../.generated/es/shapes_pb.js";

export function codec(name) {
  const schema = shapes[`${name}Schema`];
  return { encode: (message) => toBinary(schema, message), decode: (bytes) => fromBinary(schema, bytes) };
}

const authorize = (next) => (request) => {
  request.header.set("authorization", "Bearer token");
  return next(request);
};

export function client(baseUrl, _format, interceptor) {
  const transport = createGrpcWebTransport({ baseUrl, interceptors: interceptor && [authorize] });
  return { ...createClient(RouteGuide, transport), ...createClient(shapes.Files, transport) };
}
