import { GrpcWebFetchTransport } from "@protobuf-ts/grpcweb-transport";
import { RouteGuideClient } from "../../.generated/protobuf-ts-fast/route_guide.client.ts";
import { FilesClient } from "../../.generated/protobuf-ts-fast/shapes.client.ts";
import * as shapes from "../../.generated/protobuf-ts-fast/shapes.ts";

export function codec(name) {
  const type = shapes[name];
  return { encode: (message) => type.toBinary(message), decode: (bytes) => type.fromBinary(bytes) };
}

export function client(baseUrl, format) {
  const transport = new GrpcWebFetchTransport({ baseUrl, format });
  const [guide, files] = [new RouteGuideClient(transport), new FilesClient(transport)];
  return {
    getFeature: (point) => guide.getFeature(point).response,
    listFeatures: (area) => guide.listFeatures(area).responses,
    download: (blob) => files.download(blob).response,
  };
}
