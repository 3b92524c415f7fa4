import { createChannel } from "protolane";
import { connect } from "protolane/connect";
import { createRouteGuideJsonClient } from "../../proto/route_guide.proto";

const guide = createRouteGuideJsonClient(createChannel({ baseUrl: "/", protocol: connect() }));
console.log(await guide.getFeature({ latitude: 1, longitude: 2 }));
for await (const feature of guide.listFeatures({ lo: { latitude: 1 }, hi: { latitude: 2 } })) console.log(feature);
