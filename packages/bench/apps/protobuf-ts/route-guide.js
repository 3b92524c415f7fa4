import { GrpcWebFetchTransport } from "@protobuf-ts/grpcweb-transport";
import { RouteGuideClient } from "../../.generated/protobuf-ts-small/route_guide.client.ts";

const guide = new RouteGuideClient(new GrpcWebFetchTransport({ baseUrl: "/", format: "binary" }));
console.log(await guide.getFeature({ latitude: 1, longitude: 2 }).response);
const area = { lo: { latitude: 1, longitude: 0 }, hi: { latitude: 2, longitude: 0 } };
for await (const feature of guide.listFeatures(area).responses) console.log(feature);
