import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection } from "jsonrpc-for-protolane/node";
import { packageFolder } from "../../../testing/project.ts";

/** TypeScript's language server, as an editor starts it. */
export async function startLanguageServer(project) {
  const server = spawn(process.execPath, [join(packageFolder("typescript"), "bin/tsc"), "--lsp", "--stdio"], {
    cwd: project.root,
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.onRequest(() => null);
  connection.listen();
  const uri = (name) => pathToFileURL(project.path(name)).href;
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: uri(""),
    capabilities: {},
    initializationOptions: { runExternalCode: true },
  });
  await connection.sendNotification("initialized", {});
  let version = 1;

  return {
    open: (name, languageId = "typescript") =>
      connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri: uri(name), languageId, version, text: project.read(name) },
      }),
    type: (name, text) =>
      connection.sendNotification("textDocument/didChange", {
        textDocument: { uri: uri(name), version: ++version },
        contentChanges: [{ text }],
      }),
    diagnostics: async (name) =>
      (await connection.sendRequest("textDocument/diagnostic", { textDocument: { uri: uri(name) } })).items,

    /** Goes to the definition of the last `word` in a file, and gives each file and the text from there to the line's end. */
    async definition(name, word) {
      const before = project.read(name).split(word).slice(0, -1).join(word).split("\n");
      const position = { line: before.length - 1, character: before.at(-1).length };
      const places = await connection.sendRequest("textDocument/definition", {
        textDocument: { uri: uri(name) },
        position,
      });
      return [places].flat().map(({ uri, range: { start } }) => {
        const file = fileURLToPath(uri).slice(project.root.length + 1);
        return file.endsWith(".proto")
          ? `${file}: ${project.read(file).split(/\r?\n/)[start.line].slice(start.character)}`
          : uri;
      });
    },

    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      await once(server, "exit");
      connection.dispose();
    },
  };
}
