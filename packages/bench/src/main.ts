// npm run bench [-- pattern]: measures the rows whose name matches, or all of them.
import { cpus } from "node:os";
import { measureInBrowser } from "./browser.ts";
import { gzippedSize } from "./bundle.ts";
import { gatewayRows, measureGateway } from "./gateway/measure.ts";
import { generatePeers } from "./generate-peers.ts";
import { clientLibraries, type Library, protobufEsLibraries } from "./places.ts";
import type { Result } from "./results.ts";
import { measureSave } from "./save.ts";
import { measureStartUp } from "./start-up.ts";
import { gatewayHead, gatewayRow, tableHead, tableRow } from "./table.ts";
import { createWorkloads } from "./workloads.ts";

async function measureSize(work: string, app: string, entrants: readonly Library[] = clientLibraries): Promise<Result> {
  const values: Result["values"] = {};
  for (const library of entrants) values[library] = (await gzippedSize(library, app)) / 1000;
  return { work, unit: "kB", values };
}

const inNode: Record<string, (work: string) => Promise<Result>> = {
  "Bundle of a RouteGuide client": (work) => measureSize(work, "route-guide"),
  "Bundle of that client over Connect": (work) => measureSize(work, "route-guide-connect", protobufEsLibraries),
  "Bundle of that client over Connect, in JSON": (work) => measureSize(work, "route-guide-json", protobufEsLibraries),
  "Bundle of a query and a mutation": (work) => measureSize(work, "route-guide-query", protobufEsLibraries),
  "Bundle of Pub/Sub's Publisher client": (work) => measureSize(work, "publisher"),
  "Evaluate that bundle in Node": measureStartUp,
  "Bundle of an app in protobuf-es's idiom": (work) => measureSize(work, "admin", protobufEsLibraries),
  "Bundle of that app through toTransport": (work) => measureSize(work, "admin-with-descriptors", protobufEsLibraries),
  "Save a .proto, get its module and types": measureSave,
};

const pattern = new RegExp(process.argv[2] ?? "", "i");
generatePeers();
const nodeRows = Object.keys(inNode).filter((work) => pattern.test(work));

const throughGateway = gatewayRows.filter(({ work }) => pattern.test(`gateway ${work}`));

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}\n`);
if (throughGateway.length > 0) console.log(gatewayHead());
for (const row of throughGateway) console.log(gatewayRow(row.work, await measureGateway(row)));

console.log(`\n${tableHead()}`);
for (const work of nodeRows) console.log(tableRow(await inNode[work](work)));
// Made only now, because a large heap slows each start of a process above.
const workloads = (await createWorkloads()).filter(({ work }) => pattern.test(work));
if (throughGateway.length + nodeRows.length + workloads.length === 0) {
  throw new Error(`No row's name matches ${pattern}.`);
}
if (workloads.length > 0) for await (const result of measureInBrowser(workloads)) console.log(tableRow(result));
