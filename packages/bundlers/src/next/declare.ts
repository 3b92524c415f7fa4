// The program that writes the declarations before `next build` and `next typegen`.
import { gatherSchemas, warningsOf, withImports } from "../../../compiler/src/index.ts";
import { declareAppImports, listAppImports } from "../app-imports.ts";
import { declareProject } from "../declare-project.ts";
import { createSession } from "../session.ts";
import { usesTurbopack, warn } from "./process.ts";

const { app, compiler, command } = JSON.parse(process.argv[2]);
const session = createSession(app, compiler, warn);

// A build is not slowed by the files that it does not import, and reports its own mistakes.
await (command === "typegen" ? declareProject(session, warn) : declareAppImports(session));

// Each of Turbopack's loader processes would repeat these.
if (command === "build" && usesTurbopack()) {
  const { schemas } = await gatherSchemas(
    session.compiler,
    listAppImports(session).map(({ path }) => path),
  );
  for (const text of new Set(withImports(schemas).flatMap(warningsOf))) warn(text);
  session.announce(schemas);
}
