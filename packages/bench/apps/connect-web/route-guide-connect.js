import { createClient } from "@connectrpc/connect";
import { createConnectTransport } from "@connectrpc/connect-web";
import { RouteGuide } from "../../.generated/es/route_guide_pb.js";

const guide = createClient(RouteGuide, createConnectTransport({ baseUrl: "/", useBinaryFormat: true }));
console.log(await guide.getFeature({ latitude: 1, longitude: 2 }));
for await (const feature of guide.listFeatures({ lo: { latitude: 1 }, hi: { latitude: 2 } })) console.log(feature);
