// The calls of code that runs on a server. It prints its results, and must then exit with no help.
import { connect } from "protolane/connect";
import { grpc } from "protolane/node";
import { rest } from "protolane/rest";
import { runInterop } from "../../../testing/interop/cases.ts";

const protocols = { "gRPC-Web": () => undefined, connect: () => connect({ get: true }), rest, grpc };
const results = [];
for (const { protocol, tls, omit, ...options } of JSON.parse(process.env.RUNS)) {
  results.push(
    await runInterop({ ...options, protocol: protocols[protocol]({ tls }), live: protocol === "grpc" }, omit),
  );
}
console.log(JSON.stringify(results));
