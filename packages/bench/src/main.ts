// npm run bench [-- pattern]: measures the rows whose name matches, or all of them.
import { cpus } from "node:os";
import { measureInBrowser } from "./browser.ts";
import { gzippedSize } from "./bundle.ts";
import { generatePeers } from "./generate-peers.ts";
import { clientLibraries } from "./places.ts";
import type { Result } from "./results.ts";
import { measureSave } from "./save.ts";
import { measureStartUp } from "./start-up.ts";
import { tableHead, tableRow } from "./table.ts";
import { createWorkloads } from "./workloads.ts";

async function measureSize(work: string, app: string): Promise<Result> {
  const values: Result["values"] = {};
  for (const library of clientLibraries) values[library] = (await gzippedSize(library, app)) / 1000;
  return { work, unit: "kB", values };
}

const inNode: Record<string, (work: string) => Promise<Result>> = {
  "Bundle of a RouteGuide client": (work) => measureSize(work, "route-guide"),
  "Bundle of Pub/Sub's Publisher client": (work) => measureSize(work, "publisher"),
  "Evaluate that bundle in Node": measureStartUp,
  "Save a .proto, get its module and types": measureSave,
};

const pattern = new RegExp(process.argv[2] ?? "", "i");
generatePeers();
const nodeRows = Object.keys(inNode).filter((work) => pattern.test(work));

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}\n\n${tableHead()}`);
for (const work of nodeRows) console.log(tableRow(await inNode[work](work)));
// Made only now, because a large heap slows each start of a process above.
const workloads = (await createWorkloads()).filter(({ work }) => pattern.test(work));
if (nodeRows.length + workloads.length === 0) throw new Error(`No row's name matches ${pattern}.`);
if (workloads.length > 0) for await (const result of measureInBrowser(workloads)) console.log(tableRow(result));
