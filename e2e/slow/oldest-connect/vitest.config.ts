import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import manifest from "../../../package.json" with { type: "json" };
import configure from "../../../vite.config.ts";

const base = configure({ mode: "test", command: "serve" });

const floor = `npm:@connectrpc/connect@${manifest.peerDependencies["@connectrpc/connect"].slice(1)}`;
if (manifest.devDependencies["connect-oldest"] !== floor) throw new Error(`Make "connect-oldest" ${floor}.`);

/** The tests of all that uses Connect again, with the oldest version that the peer range allows. */
export default defineConfig({
  ...base,
  root: fileURLToPath(new URL("../../..", import.meta.url)),
  test: {
    ...base.test,
    include: ["packages/{protocol,client,runtime,server,upstream,gateway}/**/*.test.ts"],
    // An old `createClient` tells no transport of a `break`, as docs/calls.md says. The report counts this one as skipped.
    testNamePattern: /^(?!.*break closes the request of Connect's client)/,
    alias: [...base.test.alias, { find: /^@connectrpc\/connect(?=\/|$)/, replacement: "connect-oldest" }],
  },
});
