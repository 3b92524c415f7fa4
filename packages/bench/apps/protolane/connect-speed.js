import { createChannel } from "protolane";
import { connect } from "protolane/connect";
import { createRouteGuideClient, createRouteGuideJsonClient } from "../../proto/route_guide.proto";

export function client(baseUrl, codec) {
  const create = codec === "json" ? createRouteGuideJsonClient : createRouteGuideClient;
  return create(createChannel({ baseUrl, protocol: connect() }));
}
