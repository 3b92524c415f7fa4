export type Fields = Record<string, unknown>;

/** Whether a value is a message, a map or another plain object. A message of proto2 inherits its defaults. */
export function isFields(value: unknown): value is Fields {
  if (typeof value !== "object" || !value) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || prototype.constructor === Object;
}

/** An object like `model`, with these fields. Unlike assignment, this keeps a map's key `__proto__`. */
export function withFields(model: object, fields: [string, unknown][]): Fields {
  const copy = Object.fromEntries(fields);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(model));
}
