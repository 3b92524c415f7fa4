export { bareProto, declareImportsOf, folderToDeclare } from "./app-imports.ts";
export { createFailOnce, type FailOnce } from "./fail-once.ts";
export { isFederated } from "./federation.ts";
export { isCompilerInput, isConfigFile, protoId, protoPathOf } from "./ids.ts";
export { loadModule } from "./rollup/load-module.ts";
export { type Builds, optimizerPlugins } from "./rollup/optimize.ts";
export { ownResolving } from "./rollup/run.ts";
export { createSession, type Session } from "./session.ts";
