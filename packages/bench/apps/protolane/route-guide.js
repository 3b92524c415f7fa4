import { createChannel } from "protolane";
import { createRouteGuideClient } from "../../proto/route_guide.proto";

const guide = createRouteGuideClient(createChannel({ baseUrl: "/" }));
console.log(await guide.getFeature({ latitude: 1, longitude: 2 }));
for await (const feature of guide.listFeatures({ lo: { latitude: 1 }, hi: { latitude: 2 } })) console.log(feature);
