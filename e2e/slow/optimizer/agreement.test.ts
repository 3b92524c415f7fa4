// Set SEED to draw other messages and other input.
import { inspect } from "node:util";
import { afterAll, describe, expect, test } from "vitest";
import { createCompiler, gatherSchemas, isProto, loadProject, walk } from "../../../packages/compiler/src/index.ts";
import { assertSameBothWays, fixtureMessages, messagesIn, programs } from "../../../testing/both-ways/programs.ts";
import { createProject, packageFolder, removeProjects } from "../../../testing/project.ts";
import { createRandom } from "../../../testing/random-message.ts";

afterAll(removeProjects);

const seed = Number(process.env.SEED ?? 1);
const { below } = createRandom(seed);
const draw = (items, count) => [...new Set(Array.from({ length: count }, () => items[below(items.length)]))];
const project = createProject({ "package.json": { type: "module" } }).install(["google-proto-files"]);

const paths = draw(walk(packageFolder("google-proto-files")).filter(isProto).sort(), 120);
const { schemas } = await gatherSchemas(createCompiler(loadProject(project.root)), paths);
/** A few of each file, and none that reaches much: where compiled code would be the larger, there is none to test. */
const corpus = schemas.flatMap((schema) => {
  const small = messagesIn([schema]).filter(({ message }) => fieldsWithin(message) < 40);
  return small.length > 5 ? draw(small, 10) : [];
});

function fieldsWithin(message) {
  const all = new Set([message]);
  for (const { fields } of all) for (const field of fields) if (field.message) all.add(field.message);
  return [...all].reduce((sum, { fields }) => sum + fields.length, 0);
}

describe.each(Object.entries(programs))("%s", (_, calls) => {
  test("agrees with protobuf-es on Google's APIs", async () => {
    expect(corpus.length).toBeGreaterThan(100);
    const { returned, threw } = await assertSameBothWays(project, calls, corpus, { seeds: 40, firstSeed: seed * 1000 });
    expect(returned).toBeGreaterThan(threw / 2);
  });

  test("agrees with protobuf-es on every kind of field", async () => {
    const { returned, threw } = await assertSameBothWays(project, calls, await fixtureMessages(), {
      seeds: 200,
      firstSeed: seed * 1000,
    });
    expect(returned).toBeGreaterThan(threw / 2);
  });

  test("gives what the oldest protobuf-es gives where values are missing", async () => {
    const alias = {
      find: /^@bufbuild\/protobuf(\/.*)?$/,
      replacement: `${packageFolder("protobuf-oldest")}/dist/esm$1/index.js`,
    };
    const messages = (await fixtureMessages()).filter(({ path }) => !path.endsWith("e2026.proto"));
    // It crashes on some gaps that later versions take, and writes a Value with a gap as a plain message.
    // Which of an enum's aliases is written follows the compiler's version, which only here is not the app's.
    const excuse = ({ theirs }) =>
      theirs.seen === "throws" ||
      inspect(theirs.shown, { depth: null, maxStringLength: null }).match(/SHADE_BLACK|(string|bool)(V|_v)alue/);
    const options = { seeds: 100, firstSeed: seed * 1000, tame: true, excuse, config: { resolve: { alias: [alias] } } };
    const { returned, threw } = await assertSameBothWays(project, calls, messages, options);
    expect(returned).toBeGreaterThan(threw / 2);
  });
});
