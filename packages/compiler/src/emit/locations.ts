import type { AnyDesc } from "@bufbuild/protobuf";
import type { Position } from "../compile-error.ts";
import { indexOfColumn } from "../protoc/columns.ts";
import type { Schema } from "../schema.ts";

/** Where an element's name stands in its .proto file, and the comments around it. */
export interface Location {
  name?: Position;
  comments: string[];
}

/** The lists that a location's path steps through, by their field numbers in descriptor.proto. */
const lists: Record<string, Record<number, string>> = {
  "google.protobuf.FileDescriptorProto": { 4: "messageType", 5: "enumType", 6: "service", 7: "extension" },
  "google.protobuf.DescriptorProto": { 2: "field", 3: "nestedType", 4: "enumType", 6: "extension", 8: "oneofDecl" },
  "google.protobuf.EnumDescriptorProto": { 2: "value" },
  "google.protobuf.ServiceDescriptorProto": { 2: "method" },
};

const nameField = 1;

type Element = { $typeName: string } & Record<string, unknown>;

export function locate({ desc, text, sourceInfo }: Schema): (desc: AnyDesc) => Location {
  const lines = text.split("\n");
  const locations = new Map<unknown, Location>();

  for (const { path, span, leadingComments, trailingComments } of sourceInfo?.location ?? []) {
    const isName = path.length % 2 === 1;
    if (isName && path.at(-1) !== nameField) continue;
    let element: Element | undefined = desc.proto;
    for (let at = 0; element && at + 1 < path.length; at += 2) {
      element = (element[lists[element.$typeName]?.[path[at]]] as Element[] | undefined)?.[path[at + 1]];
    }
    if (!element) continue;
    const location = locations.get(element) ?? { comments: [] };
    locations.set(element, location);
    if (isName) location.name = { line: span[0], column: indexOfColumn(lines[span[0]], span[1]) };
    else location.comments = [leadingComments, trailingComments].filter((comment) => comment.trim());
  }
  return ({ proto }) => locations.get(proto) ?? { comments: [] };
}

/** A comment as its author meant it to read, without control characters. */
export function commentText(comment: string): string {
  return (
    comment
      .replace(/[^\P{Cc}\t\n]|[\u2028\u2029]/gu, " ")
      // protoc leaves the extra mark of a /** or /// comment, and the space after the marks.
      .replace(/^\*(?=\s)/, "")
      .replace(/^\/?(?: |$)/gm, "")
      .trim()
  );
}
