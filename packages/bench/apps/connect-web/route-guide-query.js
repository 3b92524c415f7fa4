import { callUnaryMethod, createConnectQueryKey, createQueryOptions } from "@connectrpc/connect-query-core";
import { createGrpcWebTransport } from "@connectrpc/connect-web";
import { RouteGuide } from "../../.generated/es/route_guide_pb.js";

const transport = createGrpcWebTransport({ baseUrl: "/" });
console.log(createQueryOptions(RouteGuide.method.getFeature, { latitude: 1, longitude: 2 }, { transport }));
console.log({ mutationFn: (point) => callUnaryMethod(transport, RouteGuide.method.getFeature, point) });
console.log(createConnectQueryKey({ schema: RouteGuide, transport, cardinality: undefined }));
