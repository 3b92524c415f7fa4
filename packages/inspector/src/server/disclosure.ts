import type { DescFile } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import {
  type Batch,
  CompileError,
  isInside,
  type Schema,
  shippedRoot,
  visibleImports,
} from "../../../compiler/src/index.ts";

/** Decides what the inspector may tell of a project, so that it shows nothing which the dev server would refuse. */
export interface Disclosure {
  /** Whether the dev server refuses the file itself. */
  isRefused(schema: Schema): boolean;
  /** Whether the file can be described, which takes those whose types it uses. */
  isShown(schema: Schema): boolean;
  /** The text of a failure, without what it says about refused files. */
  problemOf(failure: Batch["failures"][number]): string | undefined;
}

/** The answers are kept, and Vite's change as pages load modules. So make one of these for each description. */
export function createDisclosure(mayServe: (path: string) => boolean): Disclosure {
  const shown = new Map<Schema, boolean>();
  // Google's files are public, wherever the package is installed.
  const isRefused = ({ path, wellKnown }: Schema): boolean =>
    !(wellKnown || isInside(shippedRoot, path) || mayServe(path));

  function isShown(schema: Schema): boolean {
    if (!shown.has(schema)) {
      const needsHidden = (): boolean => {
        const hidden = visibleImports(schema).filter((each) => !isShown(each));
        return hidden.some(({ desc }) => filesUsedBy(schema.desc).includes(desc));
      };
      shown.set(schema, !isRefused(schema) && !needsHidden());
    }
    return shown.get(schema) === true;
  }

  return {
    isRefused,
    isShown,
    problemOf({ path, error }) {
      if (!mayServe(path)) return undefined;
      const own = error.problems.filter(({ file }) => mayServe(file.path));
      if (own.length === error.problems.length) return error.message;
      return own.length > 0 ? new CompileError(own).message : `A file that Vite refuses has a mistake. ${fsAdvice}`;
    },
  };
}

export const fsAdvice = "See server.fs.allow and server.fs.deny in Vite's config.";

function filesUsedBy(file: DescFile): (DescFile | undefined)[] {
  return [...nestedTypes(file)].flatMap((type) => {
    if (type.kind === "service") return type.methods.flatMap(({ input, output }) => [input.file, output.file]);
    if (type.kind === "message") return type.fields.map((field) => (field.message ?? field.enum)?.file);
    return type.kind === "extension" ? [type.extendee.file, (type.message ?? type.enum)?.file] : [];
  });
}
