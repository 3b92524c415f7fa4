import { createChannel } from "protolane";
import { createRouteGuideClient } from "../../../../playground/proto/route_guide.proto";
import * as shapes from "../../proto/shapes.proto";

export const codec = (name) => shapes[`${name}Codec`];

export function client(baseUrl, format) {
  const channel = createChannel({ baseUrl, format });
  return { ...createRouteGuideClient(channel), ...shapes.createFilesClient(channel) };
}
