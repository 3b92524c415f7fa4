import { createProject, proto3 } from "../../../testing/project.ts";
import { createCompiler, loadProject } from "../../compiler/src/index.ts";
import { createCatalog } from "../src/messages/catalog.ts";
import { createProjectDescriber } from "../src/server/describe-project.ts";

export { proto3 };

/** Gives the function that reads a folder's .proto files as the page does. */
export function catalogReader(root, imported = [], mayServe = () => true) {
  const compiler = createCompiler(loadProject(root));
  const describe = createProjectDescriber({ root, compiler, imported: () => imported, mayServe });
  return async () => {
    compiler.refresh();
    return createCatalog(JSON.parse(JSON.stringify(await describe())));
  };
}

export function catalogOf(files) {
  return catalogReader(createProject({ "package.json": {}, ...files }).root)();
}

export function callOf(fields = {}) {
  const none = { count: 0, bytes: 0 };
  return {
    ...{ id: "1", method: "t.S/Do", baseUrl: "http://localhost:5173", wire: "binary", source: "page /", startedAt: 0 },
    ...{ protocol: "grpc-web", encoding: "binary", requestHeader: [], sent: none, received: none, messages: [] },
    ...fields,
  };
}
