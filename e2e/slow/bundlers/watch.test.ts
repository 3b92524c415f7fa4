import { expect, test } from "vitest";
import { createProject, proto3 } from "../../../testing/project.ts";
import { bundlers } from "./fixture.ts";

const outer = (more = "", fields = "") =>
  proto3(`import "inner.proto"; ${more} message Outer { Inner inner = 1; ${fields} }`);
const inner = (field) => proto3(`message Inner { ${field} = 1; }`);

// `Bun.build` does not watch.
const cases = Object.values(bundlers)
  .filter(({ name }) => name !== "bun")
  .flatMap((bundler) => [false, true].map((optimize) => ({ ...bundler, optimize })));

test.each(cases)("$name follows edits, with optimize: $optimize", async ({ watch, optimize }) => {
  const project = createProject({
    "package.json": { type: "module" },
    "outer.proto": outer(),
    "inner.proto": inner("int32 first"),
    "make.js": `import { fromBinary } from "@bufbuild/protobuf"; import { OuterSchema } from "./outer.proto";
      export const made = fromBinary(OuterSchema, Uint8Array.of(10, 2, 8, 7));`,
    "main.js": 'import { made } from "./make.js"; report(made);',
  }).install();
  const latest = await watch(project, { development: true, options: { optimize } });

  /** A watcher may not be looking yet when its build is reported, so the files are saved until it has noticed. */
  async function after(files, expected) {
    let polls = 0;
    function look() {
      if (polls++ % 40 === 0) project.write(files);
      return latest();
    }
    const matcher =
      typeof expected === "string" ? expect.stringContaining(expected) : expect.objectContaining(expected);
    await expect.poll(look).toEqual(matcher);
  }
  const holding = (fields) => ({ inner: { $typeName: "Inner", ...fields } });

  await after({}, holding({ first: 7 }));
  await after({ "outer.proto": outer("", "bool added = 2;") }, { added: false });
  await after({ "inner.proto": inner("int32 second") }, holding({ second: 7 }));
  expect(project.read("inner.proto.d.ts")).toContain("second");
  await after({ "inner.proto": inner("int33 second") }, '"int33" is not defined');
  await after({ "inner.proto": inner("int64 third") }, holding({ third: 7n }));
  await after({ "package.json": { type: "module", protolane: { int64: "string" } } }, holding({ third: "7" }));
  await after({ "outer.proto": outer('import "later/on.proto";', "repeated Later later = 2;") }, "later/on.proto");
  await after({ "later/on.proto": proto3("message Later {}") }, { later: [] });
  // What the optimizer has made of make.js is now wrong, though that file is as it was.
  const reflecting = `import { made } from "./make.js"; import { OuterSchema } from "./outer.proto";
    report({ ...made, fields: OuterSchema.fields.length });`;
  await after({ "main.js": reflecting }, { later: [], fields: 2 });
});
