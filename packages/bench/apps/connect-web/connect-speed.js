import { createClient } from "@connectrpc/connect";
import { createConnectTransport } from "@connectrpc/connect-web";
import { RouteGuide } from "../../.generated/es/route_guide_pb.js";

export function client(baseUrl, codec) {
  return createClient(RouteGuide, createConnectTransport({ baseUrl, useBinaryFormat: codec !== "json" }));
}
