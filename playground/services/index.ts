import type { DescService } from "@bufbuild/protobuf";
import type { Interceptor, ServiceImpl } from "@connectrpc/connect";
import { RouteGuide } from "../proto/route_guide.proto";
import { routeGuide } from "./route-guide.ts";

/** What a backend does to serve one service. `mockService` is such a function. */
export type Serve<Result> = <Service extends DescService>(
  service: Service,
  implementation: ServiceImpl<Service>,
  options?: { interceptors?: Interceptor[] },
) => Result;

/** Hands every service to a backend. They use web APIs only, so they run in Node and in the page alike. */
export function serveAll<Result>(serve: Serve<Result>): Result[] {
  return [serve(RouteGuide, routeGuide)];
}
