// Makes messages as protobuf-es's `create` does: it checks nothing, and a value of the wrong type stays as it is.
import { expected, isObject, kindOf, mapValues } from "./shared.ts";

/** With `zerosFirst`, a message's keys are in the order of protobuf-es before 2.14: those that always exist come first. */
type Convert = (value: unknown, zerosFirst?: boolean) => unknown;

/** Makes a message from an init object. Any other value is given back, unless `always` is set. */
export type Creator = (init: unknown, zerosFirst?: boolean, always?: boolean) => unknown;

/**
 * What a member is made with. A function converts its value, and an array is a list with its items' converter, if they
 * need one. Anything else is the value of a field that is left out, so `undefined` is a field with presence.
 */
type Member = Convert | [Convert?] | string | number | bigint | boolean | undefined;

let check: ((object: unknown) => void) | undefined;

/** Creates a message to send. Like the binary writer, it refuses a `Date` or a `Map`, which would go as an empty object. */
export function createChecked(create: Creator, init: unknown): unknown {
  const outer = check;
  check = (object) =>
    /^(?:Date|Map|Set|Promise)$/.test(kindOf(object)) && expected("a message or a plain object", object);
  try {
    return create(init);
  } finally {
    check = outer;
  }
}

/** Makes a message type's creator. `members` is called late, since messages may refer to each other. */
export function creator(typeName: string, members: () => Record<string, Member>, defaults?: object): Creator {
  let steps: [name: string, convert: Convert][] | undefined;

  return (given, zerosFirst, always) => {
    const init = given as Record<string, unknown> | undefined;
    if (init?.$typeName === typeName || !(always || isObject(init))) return init;
    check?.(init);
    steps ??= Object.entries(members()).map(([name, member]) => [name, converterOf(member)]);
    const message: Record<string, unknown> = defaults ? Object.create(defaults) : {};
    message.$typeName = typeName;
    if (zerosFirst) for (const [name, convert] of steps) if (convert(null) != null) message[name] = null;
    for (const step of steps) {
      const value = step[1](init?.[step[0]], zerosFirst);
      if (value != null) message[step[0]] = value;
    }
    return message;
  };
}

function converterOf(member: Member): Convert {
  if (typeof member === "function") return member;
  if (!Array.isArray(member)) return (value) => value ?? member;
  const [convert] = member;
  return (list, zerosFirst) =>
    convert && Array.isArray(list) ? list.map((item) => convert(item, zerosFirst)) : (list ?? []);
}

export function createMap(convert?: Convert): Convert {
  return (map, zerosFirst) => {
    check?.(map);
    return convert && isObject(map) ? mapValues(map, (value) => convert(value, zerosFirst)) : (map ?? {});
  };
}

/** A case that is not among `cases` is dropped. */
export function createOneof(cases: Record<string, Convert | undefined>): Convert {
  const converters = new Map(Object.entries(cases));
  return (given, zerosFirst) => {
    const oneof = given as { case: string; value: unknown } | undefined;
    if (!oneof || !converters.has(oneof.case)) return { case: undefined };
    const convert = converters.get(oneof.case);
    return { case: oneof.case, value: convert ? convert(oneof.value, zerosFirst) : oneof.value };
  };
}

export function createBytes(value: unknown): unknown {
  return Array.isArray(value) ? new Uint8Array(value) : value;
}

/** For a `bytes` field without presence. */
export function createBytesOrEmpty(value: unknown): unknown {
  return createBytes(value ?? []);
}
