// Loads the generated modules in a process of their own, and round-trips the messages of a sample.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { assertAgreement, messagesOf } from "../../../testing/agreement.ts";
import { assertRoutesRoundTrip } from "./routes.ts";

const { modules, sample, seed } = JSON.parse(readFileSync("modules.json", "utf8"));
const load = (path) => import(pathToFileURL(path).href);

for (const path of modules) {
  assert.ok(
    Object.values(await load(path)).some(({ kind }) => kind === "file"),
    `${path} has its descriptor`,
  );
}
console.log(`${modules.length} modules load.`);

let count = 0;
for (const path of sample) {
  for (const message of messagesOf(await load(path))) {
    for (let round = 0; round < 3; round++) assertAgreement(message, seed * 1000 + round);
    count++;
  }
}
assert.ok(count > sample.length);
console.log(`${count} message types round-trip equal to protobuf-es.`);

let routes = 0;
for (const path of sample) routes += await assertRoutesRoundTrip(await load(path));
assert.ok(routes > 100);
console.log(`${routes} REST bindings round-trip from rest() to the transcoder.`);
