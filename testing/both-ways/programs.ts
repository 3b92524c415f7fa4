// Programs that call each function of protobuf-es on each message, built with and without the optimizer, must agree.
import assert from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";
import { create, toBinary, toJson } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import { anyPack } from "@bufbuild/protobuf/wkt";
import {
  createCompiler,
  exportName,
  gatherSchemas,
  isProto,
  loadProject,
  walk,
  withImports,
} from "../../packages/compiler/src/index.ts";
import { fixtures } from "../project.ts";
import { createRandom } from "../random-message.ts";
import { buildBothWays } from "./build.ts";
import { spoil } from "./sloppy.ts";

/** Makes the arguments of one call. Two of these with one seed make equal ones. */
function createInputs(schema, seed, tame) {
  const { init, below } = createRandom(seed, { tame });
  const sloppy = (value) => (below(3) ? spoil(value, below, tame) : value);
  const flags = (...names) => Object.fromEntries(names.filter(() => below(2)).map((name) => [name, below(4) > 0]));
  const writeOptions = () => flags("alwaysEmitImplicit", "enumAsInteger", "useProtoFieldName");
  const message = (from = init) => create(schema, from(schema));
  const withUnknown = (each) =>
    Object.assign(each, below(3) ? {} : { $unknown: [{ no: 19000, wireType: 0, data: Uint8Array.of(7) }] });

  function json() {
    // Many messages have no JSON, such as one with an Any or with a time out of range.
    for (let attempt = 0; attempt < 20; attempt++) {
      try {
        return sloppy(toJson(schema, message(), writeOptions()));
      } catch {}
    }
    return sloppy({});
  }
  function readOptions() {
    return { ...flags("ignoreUnknownFields"), ...(!tame && !below(4) && { recursionLimit: below(5) }) };
  }
  const twin = () => message(createRandom(seed, { tame }).init);

  return {
    create: () => [sloppy(below(4) ? init(schema) : message())],
    isMessage: () => [sloppy(message())],
    clone: () => [sloppy(withUnknown(message()))],
    equals: () => [sloppy(twin()), below(4) ? sloppy(twin()) : below(2) ? twin() : create(schema)],
    toBinary: () => [sloppy(withUnknown(message())), flags("writeUnknownFields")],
    anyPack: () => [sloppy(message())],
    fromBinary: () => [toBinary(schema, withUnknown(message())), below(2) > 0],
    anyUnpack: () => [
      { ...anyPack(schema, message()), ...[{ typeUrl: "" }, { typeUrl: "a/b" }, { typeUrl: "/" }][below(9)] },
    ],
    toJson: () => [sloppy(message()), writeOptions()],
    toJsonString: () => [sloppy(message()), { ...writeOptions(), prettySpaces: below(3) }],
    fromJson: () => [json(), readOptions()],
    fromJsonString: () => [
      JSON.stringify(json(), (_, value) => (typeof value === "bigint" ? 1 : value)),
      readOptions(),
    ],
  };
}

/** One program for all would be larger than its descriptors, and so be left alone. */
export const programs = {
  create: { create: "create(S, a)", isMessage: "isMessage(a, S)" },
  layout: { clone: "clone(S, a)", equals: "equals(S, a, b)", toBinary: "toBinary(S, a, b)", anyPack: "anyPack(S, a)" },
  read: { fromBinary: "fromBinary(S, a, { readUnknownFields: b })", anyUnpack: "anyUnpack(a, S)" },
  toJson: { toJson: "toJson(S, a, b)", toJsonString: "toJsonString(S, a, b)" },
  fromJson: { fromJson: "fromJson(S, a, b)", fromJsonString: "fromJsonString(S, a, b)" },
};

export const messagesIn = (schemas) =>
  schemas.flatMap(({ path, desc }) =>
    [...nestedTypes(desc)].filter(({ kind }) => kind === "message").map((message) => ({ path, message })),
  );

function sourceOf(calls, messages) {
  const imports = messages.map(
    ({ path, message }, index) =>
      `import { ${exportName(message, "descriptor")} as S${index} } from ${JSON.stringify(path)};`,
  );
  const functions = (index) =>
    Object.entries(calls).map(([name, call]) => `${name}: (a, b) => ${call.replace(/\bS\b/, `S${index}`)}`);
  return `import { clone, create, equals, fromBinary, fromJson, fromJsonString, isMessage, toBinary, toJson, toJsonString } from "@bufbuild/protobuf";
    import { anyPack, anyUnpack } from "@bufbuild/protobuf/wkt";
    ${imports.join("\n")}
    report([${messages.map((_, index) => `{ ${functions(index).join(", ")} }`).join(",\n")}]);`;
}

/** A value as plain data that shows the order of its keys, what it inherits, and which parts are those of `given`. */
function shapeOf(value, given) {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return value;
  // protobuf-es shares empty bytes between messages.
  if (value instanceof Uint8Array) return [...value, value.length > 0 && given.has(value)];
  const [own, inherited] = [[], {}];
  for (const key in value) {
    if (Object.hasOwn(value, key)) own.push([key, shapeOf(value[key], given)]);
    else inherited[key] = shapeOf(value[key], given);
  }
  return { kind: Object.prototype.toString.call(value), isGiven: given.has(value), own, inherited };
}

function objectsIn(value, all = new Set()) {
  if (typeof value === "object" && value !== null && all.size < all.add(value).size) {
    if (!(value instanceof Uint8Array)) for (const part of Object.values(value)) objectsIn(part, all);
  }
  return all;
}

function outcome(call, args) {
  const given = objectsIn(args);
  try {
    const result = call(...args);
    return { shown: result, seen: [shapeOf(result, given), shapeOf(args, given)] };
  } catch (error) {
    return { shown: error.message, seen: "throws" };
  }
}

/**
 * Throws at the first call whose two builds differ, and gives how many calls returned and how many threw.
 * `excuse` names a difference that is protobuf-es's fault.
 */
export async function assertSameBothWays(project, calls, messages, settings) {
  const { seeds, firstSeed = 0, config, excuse, tame, bothWays = buildBothWays } = settings;
  project.write({ "main.js": sourceOf(calls, messages) });
  const { plain, optimized } = await bothWays(project, {
    optimize: "explain",
    build: { minify: false },
    ...config,
  });
  assert.ok(
    plain.hasDescriptors && !optimized.hasDescriptors,
    `every call must be compiled\n${optimized.log.slice(0, 999)}`,
  );
  const builds = [await plain.run(), await optimized.run()];
  const counts = { returned: 0, threw: 0 };

  for (const [index, { message }] of messages.entries()) {
    for (const name of Object.keys(calls)) {
      for (let seed = firstSeed; seed < firstSeed + seeds; seed++) {
        const args = () => createInputs(message, seed, tame)[name]();
        const [theirs, ours] = builds.map((build) => outcome(build[index][name], args()));
        counts[theirs.seen === "throws" ? "threw" : "returned"]++;
        if (isDeepStrictEqual(ours.seen, theirs.seen) || excuse?.({ name, theirs, ours, args: args() })) continue;
        const show = (value) => inspect(value, { depth: 9, maxArrayLength: 9, maxStringLength: 300, breakLength: 150 });
        const report = `${name} of ${message.typeName}, seed ${seed}\nGiven ${show(args())}\nprotobuf-es: ${show(theirs.shown)}\nOurs: ${show(ours.shown)}`;
        assert.fail(report);
      }
    }
  }
  return counts;
}

/** The messages of testing/schemas and of the well-known types that they use. */
export async function fixtureMessages() {
  const { schemas } = await gatherSchemas(createCompiler(loadProject(fixtures)), walk(fixtures).filter(isProto));
  const used = withImports(schemas).filter(({ desc }) => !/descriptor|features|google\/api/.test(desc.name));
  // protobuf-es itself cannot handle a field that is named after a member of Object.prototype.
  return messagesIn(used).filter(({ message }) => message.typeName !== "awkward.Object");
}
