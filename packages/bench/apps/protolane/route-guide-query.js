import { createChannel } from "protolane";
import { keyOf, mutationOptions, queryOptions } from "protolane/query";
import { createRouteGuideClient } from "../../proto/route_guide.proto";

const guide = createRouteGuideClient(createChannel({ baseUrl: "/" }));
console.log(queryOptions(guide.getFeature, { latitude: 1, longitude: 2 }));
console.log(mutationOptions(guide.getFeature));
console.log(keyOf(guide));
