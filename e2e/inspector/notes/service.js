// Serves notes.proto in every protocol.
import { createRegistry } from "@bufbuild/protobuf";
import { Code, ConnectError } from "protolane";
import { createHandler } from "protolane/server";
import { file_notes, HintSchema, Notes } from "./notes.proto";

function failIfLost({ name }) {
  const details = [{ desc: HintSchema, value: { advice: "Look under the sofa" } }];
  if (name === "notes/lost") throw new ConnectError("no such note", Code.NotFound, undefined, details);
}

function getNote(query, { responseHeader, responseTrailer }) {
  failIfLost(query);
  responseHeader.set("x-desk", "oak");
  responseTrailer.set("x-drawer", "top");
  return { name: query.name, text: "Buy milk" };
}

async function* watchNote(query) {
  yield* [{ text: "First draft" }, { text: "Second draft" }];
  failIfLost(query);
}

export default createHandler({
  prefix: "/api",
  rest: true,
  jsonOptions: { registry: createRegistry(file_notes) },
  routes: (router) => router.service(Notes, { getNote, watchNote, putNote: (note) => note, countNotes: getNote }),
});
