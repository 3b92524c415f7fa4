import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { packageFolder, removeProjects, strictOptions } from "../../../testing/project.ts";
import { projectFrom } from "./project.ts";

test.afterAll(removeProjects);

for (const name of ["core", "react", "vue", "svelte"]) {
  test(`the types are exact in ${name}, under TypeScript 7 and 5`, () => {
    const adapter = name === "core" ? "@tanstack/query-core" : `@tanstack/${name}-query`;
    // An app has one copy of the core, its adapter's. The linked protolane would find this repository's.
    const core = createRequire(join(packageFolder(adapter), "index.js")).resolve("@tanstack/query-core/package.json");
    const paths = { "@tanstack/query-core": [join(dirname(core), "build/modern/index.d.ts")] };
    const compilerOptions = {
      ...strictOptions,
      paths,
      skipLibCheck: name !== "core",
      allowImportingTsExtensions: true,
      allowArbitraryExtensions: true,
    };
    const project = projectFrom("types", [adapter, "vue"]);
    project.write({ "tsconfig.json": { compilerOptions, files: [`${name}.ts`] } });
    expect(project.protolane(["sync"]).status).toBe(0);
    expect(project.tsc().output).toBe("");
    expect(project.tsc(["--skipLibCheck"], ".", "typescript-5").output).toBe("");
  });
}
