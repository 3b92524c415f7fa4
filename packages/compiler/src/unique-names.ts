import type { DescField, DescFile, DescMessage, DescMethod, DescOneof, DescService } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";

type Member = DescField | DescOneof | DescMethod;

/** A member whose property is not the one that protobuf-es would give it. */
export type Renamed = [parent: DescMessage | DescService, member: Member];

/**
 * protoc allows `rpc Get` beside `rpc get`, `oneof a_b` beside `aB`, and in proto2 `a_b` beside `aB`. protobuf-es gives
 * both one property, where the last wins. Here the earlier ones take a `$`, so that nothing is lost.
 */
export function separateLocalNames(file: DescFile): Renamed[] {
  return [...nestedTypes(file)].flatMap((parent) => {
    if (parent.kind !== "service" && parent.kind !== "message") return [];
    const groups =
      parent.kind === "service" ? [parent.methods] : [parent.members, ...parent.oneofs.map(({ fields }) => fields)];
    return groups.flatMap(separate).map((member): Renamed => [parent, member]);
  });
}

function separate(members: Member[]): Member[] {
  const taken = new Set<string>();
  return members.toReversed().filter((member: { localName: string }) => {
    const { localName } = member;
    while (taken.has(member.localName)) member.localName += "$";
    taken.add(member.localName);
    return member.localName !== localName;
  });
}

/** The pairs of fields that ProtoJSON cannot tell apart, which proto2 allows. */
export function jsonClashes(file: DescFile): [earlier: DescField, later: DescField][] {
  return [...nestedTypes(file)].flatMap((type) => {
    const seen = new Map<string, DescField>();
    return (type.kind === "message" ? type.fields : []).flatMap((field): [DescField, DescField][] => {
      const earlier = seen.get(field.jsonName);
      seen.set(field.jsonName, field);
      return earlier ? [[earlier, field]] : [];
    });
  });
}
