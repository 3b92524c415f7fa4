import type { DescService } from "@bufbuild/protobuf";
import type { Interceptor, ServiceImpl } from "@connectrpc/connect";
import { Account, Auth } from "../proto/account.proto";
import { Faults } from "../proto/faults.proto";
import { RouteGuide } from "../proto/route_guide.proto";
import { Ticker } from "../proto/ticker.proto";
import { Tours } from "../proto/tours.proto";
import { account, auth, requireToken } from "./account.ts";
import { faults } from "./faults.ts";
import { routeGuide } from "./route-guide.ts";
import { ticker } from "./ticker.ts";
import { tours } from "./tours.ts";

/** What a backend does to serve one service. `mockService` is such a function. */
export type Serve<Result> = <Service extends DescService>(
  service: Service,
  implementation: ServiceImpl<Service>,
  options?: { interceptors?: Interceptor[] },
) => Result;

/** Hands every service to a backend. They use web APIs only, so they run in Node and in the page alike. */
export function serveAll<Result>(serve: Serve<Result>): Result[] {
  return [
    serve(RouteGuide, routeGuide),
    serve(Ticker, ticker),
    serve(Auth, auth),
    serve(Account, account, { interceptors: [requireToken] }),
    serve(Faults, faults),
    serve(Tours, tours),
  ];
}
