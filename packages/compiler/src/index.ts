export { CompileError, codeFrame, headline, type Problem, printable } from "./compile-error.ts";
export { type Batch, type Compiler, createCompiler } from "./compiler.ts";
export { type AppImport, findAppImports, isScript } from "./declarations/app-imports.ts";
export { isDeclaration, namedImportsFile } from "./declarations/layout.ts";
export { runtimeSpecifier } from "./declarations/runtime-specifier.ts";
export { syncDeclarations } from "./declarations/sync.ts";
export { readTypeScriptSetup, type TypeScriptSetup } from "./declarations/tsconfig.ts";
export { createDeclarationWriter, type DeclarationWriter } from "./declarations/writer.ts";
export type { Form } from "./emit/code.ts";
export { emitDeclarations } from "./emit/declarations.ts";
export { descriptorText } from "./emit/descriptors.ts";
export { emitLayouts } from "./emit/layout.ts";
export { commentText, locate } from "./emit/locations.ts";
export { createPartEmitter, emitDescriptorModule, emitModule } from "./emit/module.ts";
export { exportName, exportNames, type Part } from "./emit/names.ts";
export type { RuntimeEntry } from "./emit/scope.ts";
export {
  ancestors,
  displayPath,
  findUp,
  importRootOf,
  isFile,
  isFolder,
  isInside,
  isProto,
  readJson,
  realPath,
  relativePath,
  relativeSpecifier,
} from "./files.ts";
export { gatherSchemas } from "./gather.ts";
export { type Emitted, generateFiles, isOutput, replacedSource, sourceOfOutput } from "./generate.ts";
export { ignoredFolders, repositoryOf } from "./git.ts";
export { homeOf } from "./home.ts";
export { findAsImport, googleImport } from "./imports/google-for-apps.ts";
export { findPackage, installedAs, nodeModulesFolders } from "./imports/packages.ts";
export { isImportConfig } from "./imports/search.ts";
export { sharedAs, shippedRoot } from "./imports/shared-files.ts";
export { memoize } from "./memoize.ts";
export { createNotice, type Notice } from "./missing/notice.ts";
export { MissingImportsError, mergeErrors } from "./missing/report.ts";
export { type CompilerOptions, loadProject, type Project } from "./options.ts";
export { removeOutput, writeOutput } from "./output.ts";
export { protocBinary, protocInclude } from "./protoc/binary.ts";
export { type Schema, visibleImports, withImports } from "./schema.ts";
export { serverSchema } from "./server-schema.ts";
export { listHome, listProject, type Tree, usesProtolane, walk } from "./walk.ts";
export { warningsOf } from "./warnings.ts";
export { findInputs } from "./watch/inputs.ts";
export { filesChangedSince, type Snapshot, takeSnapshot, untilChanged, type Watched } from "./watch/snapshot.ts";
