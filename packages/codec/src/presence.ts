// In proto2 and editions a field that is not set reads as its default. protobuf-es keeps those on a message's prototype.

/** Makes a message that inherits its defaults, so that a field is set exactly when it is an own property. */
export function withDefaults(defaults: object, message: object): object {
  return Object.assign(Object.create(defaults), message);
}

/**
 * Lets each message inherit a `bytes` default of its own, which it may change or transfer. `defaults` holds such a
 * default as an array of numbers.
 */
export function withOwnBytes(defaults: Record<string, unknown>): object {
  for (const [name, bytes] of Object.entries(defaults)) {
    if (!Array.isArray(bytes)) continue;
    const copies = new WeakMap<object, Uint8Array>();
    Object.defineProperty(defaults, name, {
      get() {
        if (!copies.has(this)) copies.set(this, Uint8Array.from(bytes));
        return copies.get(this);
      },
      set(value) {
        Object.defineProperty(this, name, { value, enumerable: true, writable: true, configurable: true });
      },
    });
  }
  return defaults;
}

/**
 * A field's value if it is set, be it in the object, behind a getter, on a prototype or in a proxy. A message's default
 * is not set, nor is a method that happens to have the field's name.
 */
export function own(message: Record<string, unknown>, name: string): unknown {
  if (Object.hasOwn(message, name)) return message[name];
  if (message.$typeName && inheritsDefault(message, name)) return undefined;
  const value = message[name];
  return typeof value === "function" ? undefined : value;
}

/** Unlike a class's prototype, one of defaults has no constructor, and unlike a message that is inherited from, no type. */
function inheritsDefault(message: object, name: string): boolean {
  let holder = Object.getPrototypeOf(message);
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  return !!holder && !Object.hasOwn(holder, "constructor") && !Object.hasOwn(holder, "$typeName");
}

/** What stored output gives every `bytes` field that is not set. New output makes one per message. */
export const noBytes: Uint8Array = /*@__PURE__*/ new Uint8Array(0);
