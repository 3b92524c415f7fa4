import { isFields, withFields } from "./fields.ts";

/**
 * Gives `next` with each part that has not changed taken from `last`, so that it renders nothing anew. TanStack's own
 * sharing takes all bytes, NaN and proto2 messages for changed, turns -0 into 0, and loses a map's key `__proto__`.
 */
export function share(last: unknown, next: unknown, depth = 0): unknown {
  // What `select` makes comes here too, and may have a cycle.
  if (Object.is(last, next) || depth > 200) return next;
  if (last instanceof Uint8Array && next instanceof Uint8Array) return areSame(last, next) ? last : next;
  if (Array.isArray(last) && Array.isArray(next)) {
    const items = next.map((item, index) => share(last[index], item, depth + 1));
    return areSame(last, items) ? last : items;
  }
  if (!isFields(last) || !isFields(next) || Object.getPrototypeOf(last) !== Object.getPrototypeOf(next)) return next;

  let isSame = Object.keys(last).length === Object.keys(next).length;
  const fields = Object.entries(next).map(([name, value]): [string, unknown] => {
    const wasSet = Object.hasOwn(last, name);
    const shared = wasSet ? share(last[name], value, depth + 1) : value;
    isSame &&= wasSet && Object.is(shared, last[name]);
    return [name, shared];
  });
  return isSame ? last : withFields(next, fields);
}

function areSame(last: ArrayLike<unknown>, next: ArrayLike<unknown>): boolean {
  if (last.length !== next.length) return false;
  for (let at = 0; at < last.length; at++) if (!Object.is(last[at], next[at])) return false;
  return true;
}
