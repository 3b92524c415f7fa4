import { afterAll, expect, test } from "vitest";
import { createProject, pack, packageFolder, proto3, removeProjects } from "../../../testing/project.ts";

afterAll(removeProjects);

const names = ["esbuild", "bun", "rolldown", "rollup", "webpack", "rspack"];
const using = (name) => `${name}({ int64: "string" });\n// @ts-expect-error\n${name}({ int64: 1 });`;

test("the packed plugins load and type-check with no bundler installed, and work from a folder with a #", () => {
  const folder = "c# app";
  const files = {
    "package.json": {},
    "tsconfig.json": {
      compilerOptions: { module: "nodenext", strict: true, types: ["node"], noEmit: true },
      include: ["*.cts", "*.mts"],
    },
    "required.cts": names.map((name) => `import ${name} = require("protolane/${name}");\n${using(name)}`).join("\n"),
    "imported.mts": names.map((name) => `import ${name} from "protolane/${name}";\n${using(name)}`).join("\n"),
    "item.proto": proto3("message Item { int32 count = 1; }"),
    "main.js": `import { create } from "@bufbuild/protobuf"; import { ItemSchema } from "./item.proto";
      console.log(create(ItemSchema).count);`,
    "build.js": `const config = { mode: "production", entry: "./main.js", plugins: [require("protolane/rspack")()] };
      require(process.argv[2]).rspack(config, (error, stats) => console.log(error ?? stats.toString("errors-only")));`,
  };
  const project = createProject(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text])),
  );
  const install = project.run("npm", ["install", "--no-audit", "--no-fund", pack(), "@types/node@20"], folder);
  expect(install.status, install.output).toBe(0);

  expect([...names, "@rspack", "vite"].filter((name) => project.has(`${folder}/node_modules/${name}`))).toEqual([]);
  expect(project.tsc([], folder).output).toBe("");
  const kinds = `${JSON.stringify(names)}.map((name) => typeof require("protolane/" + name)).join()`;
  expect(project.node(["-p", kinds], folder).stdout.trim()).toBe(names.map(() => "function").join());

  // Rspack is the one that stumbles over the path of a loader.
  expect(project.node(["build.js", `${packageFolder("@rspack/core")}/dist/index.js`], folder).stdout.trim()).toBe("");
  expect(project.node(["dist/main.js"], folder).output).toBe("0\n");
});
