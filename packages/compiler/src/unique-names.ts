import type { DescFile } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";

/**
 * protoc allows `rpc Get` beside `rpc get`, and in proto2 `a_b` beside `aB`. protobuf-es gives both one property, where
 * the last wins. In our code the earlier ones take a `$`, so that nothing is lost.
 */
export function separateLocalNames(file: DescFile): void {
  for (const desc of nestedTypes(file)) {
    if (desc.kind === "service") separate(desc.methods);
    if (desc.kind !== "message") continue;
    separate(desc.members);
    for (const oneof of desc.oneofs) separate(oneof.fields);
  }
}

function separate(elements: { localName: string }[]): void {
  const taken = new Set<string>();
  for (const element of elements.toReversed()) {
    while (taken.has(element.localName)) element.localName += "$";
    taken.add(element.localName);
  }
}
