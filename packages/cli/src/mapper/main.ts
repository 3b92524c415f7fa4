// The process that TypeScript starts for `"contentMappers": [{ "package": "protolane" }]`. The protocol is
// schemas/contentmapper.schema.json in the typescript package.
import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
// This is vscode-jsonrpc. Under that name, pnpm would give it to Mermaid's parser, which needs version 8 and does not say so.
import { createMessageConnection } from "jsonrpc-for-protolane/node";
import { createCompiler, isImportConfig, isProto, listProject, loadProject } from "../../../compiler/src/index.ts";
import { createTransform, type Transform } from "./transform.ts";

interface OpenProject {
  projectHandle: string;
  configFileName: string;
  options?: unknown;
}

const projects = new Map<string, Transform>();
const connection = createMessageConnection(process.stdin, process.stdout);

connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "protolane" }));

connection.onRequest("openProject", ({ projectHandle, configFileName, options }: OpenProject) => {
  const project = loadProject(configFileName ? dirname(configFileName) : ".");
  projects.set(projectHandle, createTransform(createCompiler(project)));

  // TypeScript keeps a result until the file's own text changes, but it also depends on what the file imports.
  const inputs = listProject(project).files.filter((path) => isProto(path) || isImportConfig(path));
  const versions = inputs.map((path) => [path, statSync(path, { throwIfNoEntry: false })?.mtimeMs]);
  const misplaced = 'protolane takes its options from "protolane" in package.json, so that all its tools agree.';
  return {
    configIdentity: createHash("sha256")
      .update(JSON.stringify([project, versions]))
      .digest("hex"),
    watchedFiles: [join(project.root, "package.json"), ...inputs],
    optionDiagnostics: Object.keys(options ?? {}).map((name) => ({ path: [name], messageText: misplaced, code: 2 })),
  };
});

connection.onRequest("transform", (file: { projectHandle: string; fileName: string; content: string }) =>
  (projects.get(file.projectHandle) as Transform)(file.fileName, file.content),
);

connection.onRequest("closeProject", ({ projectHandle }: { projectHandle: string }) => {
  projects.delete(projectHandle);
  return null;
});

connection.listen();
