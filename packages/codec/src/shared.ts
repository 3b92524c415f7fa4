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
