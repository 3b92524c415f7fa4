import type { AnyDesc } from "@bufbuild/protobuf";

/** A doc comment made of a .proto file's comments, or nothing if there is nothing to say. */
export function docComment(comments: string[], deprecated: boolean): string | false {
  const lines = [...comments.map(clean), ...(deprecated ? ["@deprecated"] : [])].join("\n\n").split("\n");
  if (lines.length === 1 && !lines[0]) return false;
  // On the last line of a comment, "@ts-ignore" and its kind would be orders to the compiler.
  if (lines.length === 1 && !lines[0].includes("@ts-")) return `/** ${lines[0]} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

function clean(comment: string): string {
  return (
    comment
      .replace(/[^\P{Cc}\t\n]|[\u2028\u2029]/gu, " ")
      // protoc leaves the extra mark of a /** or /// comment, and the space after the marks.
      .replace(/^\*(?=\s)/, "")
      .replace(/^\/?(?: |$)/gm, "")
      .replaceAll("*/", "*\\/")
      .trim()
  );
}

/** A type is deprecated with the message or the file that it is in. A member is so only by itself. */
export function isDeprecated(desc: AnyDesc): boolean {
  if (desc.deprecated) return true;
  if (desc.kind === "service") return desc.file.deprecated;
  const isType = desc.kind === "message" || desc.kind === "enum" || desc.kind === "extension";
  return isType && isDeprecated(desc.parent ?? desc.file);
}
