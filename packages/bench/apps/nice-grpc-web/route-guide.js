import { createChannel, createClient } from "nice-grpc-web";
import { RouteGuideDefinition } from "../../.generated/ts-proto/route_guide.ts";

const guide = createClient(RouteGuideDefinition, createChannel("/"));
console.log(await guide.getFeature({ latitude: 1, longitude: 2 }));
for await (const feature of guide.listFeatures({ lo: { latitude: 1 }, hi: { latitude: 2 } })) console.log(feature);
