import { join } from "node:path";
import { protocBinary, protocInclude } from "../packages/compiler/src/index.ts";
import { packageFolder, strictOptions } from "./project.ts";

/** Has protoc-gen-es write into the project's `oracle` folder. */
export function runProtocGenEs(project, target, roots, names) {
  const plugin = join(packageFolder("@bufbuild/protoc-gen-es"), "bin/protoc-gen-es");
  project.write({ "oracle/.keep": "" });
  const generated = project.run(protocBinary(), [
    ...[protocInclude, ...roots].map((root) => `-I${root}`),
    `--plugin=protoc-gen-es=${plugin}`,
    "--es_out=oracle",
    `--es_opt=target=${target},import_extension=js`,
    ...names,
  ]);
  if (generated.status !== 0) throw new Error(generated.output);
}

/**
 * Runs protoc-gen-es on files, and writes a program that compiles only if our module has each of its exports, with a
 * type that is assignable both ways. `specifierOf` says how the project imports a file. Gives the number of exports.
 */
export function writeParityCheck(project, { roots, names, imports = [], specifierOf }) {
  runProtocGenEs(project, "dts", roots, [...names, ...imports]);

  let count = 0;
  names.forEach((name, index) => {
    const stem = `./oracle/${name.replace(/\.proto$/, "_pb")}`;
    const exports = [...project.read(`${stem}.d.ts`).matchAll(/^export (?:declare )?(type|const|enum) ([\w$]+)/gm)];
    const types = exports.flatMap(([, kind, id]) =>
      kind === "type" ? [`M.${id}`] : kind === "const" ? [`typeof M.${id}`] : [`M.${id}`, `typeof M.${id}`],
    );
    const checks = types.map((type, n) => {
      const [ours, theirs] = ["ours", "theirs"].map((side) => type.replace("M.", `${side}.`));
      return `export const check${n} = (a: ${ours}, b: ${theirs}): [${theirs}, ${ours}] => [a, b];`;
    });
    const head = [`import type * as ours from "${specifierOf(name)}";`, `import type * as theirs from "${stem}.js";`];
    project.write({ [`parity${index}.ts`]: [...head, ...checks].join("\n") });
    count += exports.length;
  });
  project.write({ "tsconfig.json": { compilerOptions: strictOptions, include: ["*.ts"] } });
  return count;
}
