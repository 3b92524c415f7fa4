export { faintSign, plainSign } from "./candidates.ts";
export { explain } from "./explain.ts";
export type { GraphModule, Host } from "./host.ts";
export type { Link } from "./link/link.ts";
export { createOptimizer, lateId, type Optimizer } from "./optimizer.ts";
export { mayExport, specifiersIn } from "./syntax/outline.ts";
export { parseSource, scriptFile } from "./syntax/parse.ts";
export { nameOf } from "./syntax/references.ts";
export { readSyntax } from "./syntax/uses.ts";
