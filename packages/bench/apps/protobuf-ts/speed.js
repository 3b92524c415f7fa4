import { GrpcWebFetchTransport } from "@protobuf-ts/grpcweb-transport";
import { RouteGuideClient } from "../../.generated/protobuf-ts-fast/route_guide.client.ts";
import { FilesClient } from "../../.generated/protobuf-ts-fast/shapes.client.ts";
import * as shapes from "../../.generated/protobuf-ts-fast/shapes.ts";

export function codec(name) {
  const type = shapes[name];
  return { encode: (message) => type.toBinary(message), decode: (bytes) => type.fromBinary(bytes) };
}

function authorize(next, method, input, options) {
  return next(method, input, { ...options, meta: { ...options.meta, authorization: "Bearer token" } });
}

export function client(baseUrl, format, interceptor) {
  const interceptors = interceptor ? [{ interceptUnary: authorize, interceptServerStreaming: authorize }] : [];
  const transport = new GrpcWebFetchTransport({ baseUrl, format, interceptors });
  const [guide, files] = [new RouteGuideClient(transport), new FilesClient(transport)];
  return {
    getFeature: (point) => guide.getFeature(point).response,
    listFeatures: (area) => guide.listFeatures(area).responses,
    download: (blob) => files.download(blob).response,
  };
}
