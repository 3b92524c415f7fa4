import type { AnyDesc } from "@bufbuild/protobuf";
import { commentText } from "./locations.ts";

/** A doc comment made of a .proto file's comments, or nothing if there is nothing to say. */
export function docComment(comments: string[], deprecated: boolean): string | false {
  const texts = comments.map((comment) => commentText(comment).replaceAll("*/", "*\\/"));
  const lines = [...texts, ...(deprecated ? ["@deprecated"] : [])].join("\n\n").split("\n");
  if (lines.length === 1 && !lines[0]) return false;
  // On the last line of a comment, "@ts-ignore" and its kind would be orders to the compiler.
  if (lines.length === 1 && !lines[0].includes("@ts-")) return `/** ${lines[0]} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

/** A type is deprecated with the message or the file that it is in. A member is so only by itself. */
export function isDeprecated(desc: AnyDesc): boolean {
  if (desc.deprecated) return true;
  if (desc.kind === "service") return desc.file.deprecated;
  const isType = desc.kind === "message" || desc.kind === "enum" || desc.kind === "extension";
  return isType && isDeprecated(desc.parent ?? desc.file);
}
