import { startGoServers } from "../../../testing/go/servers.ts";
import { test as base, pathOf, schemaFolder } from "../../backends/fixture.ts";

/** grpc-gateway gives a browser no trailers, and answers NotFound for a service that it does not have. */
export const notOnGrpcGateway = ["custom_metadata", "unimplemented_service"];

export const test = base.extend({
  async go({ defer }, use) {
    const servers = await startGoServers();
    defer(servers.stop);
    await use(servers);
  },

  /** Starts `protolane gateway --proto` before grpc-go, and gives its URL. */
  async command({ go, program }, use) {
    await use(async (...flags) => {
      const args = ["gateway", "--port", "0", "--backend", go.grpc, "--proto", schemaFolder, ...flags];
      return /http:\S+/.exec(
        (await program(process.execPath, [pathOf("../../dist/cli/src/main.js"), ...args])).line,
      )[0];
    });
  },
});
