type Holder = Record<PropertyKey, unknown>;

/**
 * Copies a request, so that later changes to the original do not reach the server. Only its encoder knows a message's
 * fields, which may lie behind getters or a proxy, so this runs `encode` on a stand-in and copies what it reads.
 */
export function snapshot<T>(message: T, encode: (init: unknown) => unknown): T {
  const holder = { message };
  try {
    encode(standIn(holder, "message"));
    return holder.message;
  } catch {
    // The real encoding says what is wrong, unless an interceptor mends it first, as by filling in a required field.
    return copyPlain(message, []) as T;
  }
}

/** Copies as much as can be without an encoder. An object that may hide its fields stays, and so does a cycle. */
function copyPlain(value: unknown, parents: unknown[]): unknown {
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (!value || parents.includes(value)) return value;
  const copyItem = (item: unknown): unknown => copyPlain(item, [...parents, value]);
  if (Array.isArray(value)) return value.map(copyItem);
  const fields = value.constructor === Object ? Object.entries(value) : [];
  const copy = Object.fromEntries(fields.map(([name, item]) => [name, copyItem(item)]));
  return fields.length ? Object.setPrototypeOf(copy, Object.getPrototypeOf(value)) : value;
}

/** Replaces `holder[key]` with a copy, and gives what the encoder is to read in its place. */
function standIn(holder: Holder, key: PropertyKey): unknown {
  const source = holder[key] as Holder;
  if (typeof source !== "object" || !source) return source;
  const kind = Object.prototype.toString.call(source);
  if (kind === "[object Uint8Array]") {
    holder[key] = new Uint8Array(source as never);
    // There is no need to encode them.
    return new Uint8Array();
  }
  if (Array.isArray(source)) {
    const list = [...source];
    holder[key] = list;
    return list.map((_, index) => standIn(list as never, index));
  }

  // A message of proto2 or editions inherits its defaults, and they must stay unset.
  const isMessage = Object.hasOwn(source, "$typeName") && source.constructor === Object;
  const copy: Holder = { __proto__: Object.getPrototypeOf(isMessage ? source : {}), ...source };
  if (kind === "[object Object]") holder[key] = copy;
  const given = new Map<PropertyKey, unknown>();
  return new Proxy(copy, {
    get(_, name) {
      const hidden = name in copy ? undefined : source[name];
      if (hidden !== undefined && typeof name === "string") copy[name] = hidden;
      if (!Object.hasOwn(copy, name)) return copy[name];
      // Anything else is copied once it shows a field. So a `Date` in place of a message stays, and is refused.
      holder[key] = copy;
      if (!given.has(name)) given.set(name, standIn(copy, name));
      return given.get(name);
    },
  });
}
