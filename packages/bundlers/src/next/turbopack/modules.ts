import {
  type Compiler,
  emitDescriptorModule,
  emitModule,
  type RuntimeEntry,
  runtimeSpecifier,
  type Schema,
  sharedAs,
  withImports,
} from "../../../../compiler/src/index.ts";
import { type Address, type Folders, specifierOf } from "./address.ts";

/** Without it, Turbopack keeps each module that another imports, whether or not the app uses anything of it. */
const directive = '"use turbopack no side effects";\n';

/** The module at an address. `file` is the one that Turbopack takes it to come from. */
export async function emitAt(address: Address, file: string, compiler: Compiler, folders: Folders): Promise<string> {
  const top = await compiler.compile(address.host ?? address.path);
  const schema = withImports([top]).find(({ path }) => path === address.path) ?? (await compiler.compile(address.path));

  /** Loaders run in several processes, so what a shared file's imports are has to be told by its address. */
  function addressOf(used: Schema, isDescriptors?: boolean): Address {
    const needsHost =
      sharedAs(used.path) && withImports([used]).some(({ path, wellKnown }) => !wellKnown && !sharedAs(path));
    return { path: used.path, host: needsHost ? top.path : undefined, isDescriptors };
  }

  const options = {
    module: (used: Schema) => specifierOf(addressOf(used, address.isDescriptors), file, folders),
    runtime: (entry: RuntimeEntry) => runtimeSpecifier(folders.app, file, entry),
  };
  if (address.isDescriptors) return directive + emitDescriptorModule(schema, options);
  const descriptorsFrom = specifierOf({ ...address, isDescriptors: true }, file, folders);
  return directive + emitModule(schema, { ...options, descriptorsFrom });
}

/** A module that is another name for the one at an address. */
export function emitForward(address: Address, file: string, folders: Folders): string {
  return `${directive}export * from ${JSON.stringify(specifierOf(address, file, folders))};\n`;
}
