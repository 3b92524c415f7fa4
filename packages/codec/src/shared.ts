/** How deep messages may nest, the outermost included. protobuf-es draws the line at the same place. */
export const maxDepth = 100;

export const tooDeep = `messages nest more than ${maxDepth} levels deep`;

/** Eight bytes in which floats and 64-bit integers meet their two 32-bit halves. */
export const scratch: DataView = /*@__PURE__*/ new DataView(/*@__PURE__*/ new ArrayBuffer(8));

/** protobuf-es holds a message from wrappers.proto as its bare value. This makes it a message again. */
export function wrap(value: unknown): { value: unknown } | undefined {
  return value == null ? undefined : { value };
}

/** True for objects that hold their data in properties, so not for an array, a `Date` or a `Map`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  // The first test spares nearly every message the cost of the second.
  return (value as object | null)?.constructor === Object || kindOf(value) === "Object";
}

/** The built-in kind of a value, such as `Date`. Unlike `instanceof`, it sees across realms (iframes, jsdom). */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** What protobuf-es takes for an object: a `Date` and a `Map` too, but no array. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Sets a map's entry. Assigning to the key `__proto__` would replace the map's prototype. */
export function setEntry<T>(map: Record<string, T>, key: string, value: T): void {
  if (key === "__proto__") {
    Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    map[key] = value;
  }
}

/** A map with the same keys, and what `convert` makes of each value. */
export function mapValues<From, To>(map: Record<string, From>, convert: (value: From) => To): Record<string, To> {
  const converted: Record<string, To> = {};
  for (const key of Object.keys(map)) setEntry(converted, key, convert(map[key]));
  return converted;
}

/** Refuses a value. Its text is left out, because a string may be a secret and errors end up in logs. */
export function expected(what: string, value: unknown): never {
  const isNumeric = typeof value === "number" || typeof value === "bigint";
  const found = isNumeric ? `${typeof value} ${value}` : kindOf(value);
  throw new Error(value == null ? `${what} is required` : `expected ${what}, got ${found}`);
}
