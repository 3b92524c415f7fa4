import { bearer, createChannel, logger, retry } from "protolane";
import { createRouteGuideClient } from "../../proto/route_guide.proto";
import * as shapes from "../../proto/shapes.proto";

export const codec = (name) => shapes[`${name}Codec`];

const builtIn = {
  bearer: bearer(async () => "token"),
  retry: retry({ methods: () => true }),
  logger: logger({ sink() {} }),
};

export function client(baseUrl, format, interceptor) {
  const channel = createChannel({ baseUrl, format, interceptors: interceptor && [builtIn[interceptor]] });
  return { ...createRouteGuideClient(channel), ...shapes.createFilesClient(channel) };
}
