import type { DescMessage } from "@bufbuild/protobuf";

const known = new WeakMap<DescMessage, DescMessage[]>();

/** A message and all that its fields can hold, at any depth. */
export function reach(message: DescMessage): DescMessage[] {
  if (!known.has(message)) {
    const all = new Set([message]);
    for (const { fields } of all) for (const field of fields) if (field.message) all.add(field.message);
    known.set(message, [...all]);
  }
  return known.get(message) as DescMessage[];
}

/** Whether a registry can change the message's JSON. */
export function heedsRegistry(message: DescMessage): boolean {
  return reach(message).some(
    ({ typeName, proto }) => typeName === "google.protobuf.Any" || proto.extensionRange.length > 0,
  );
}
