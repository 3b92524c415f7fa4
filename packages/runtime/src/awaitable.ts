type Method = (...args: unknown[]) => unknown;

/**
 * A client with an `rpc Then` looks like a promise, so `await` and `return` in an async function would call that method
 * and wait for ever. A request is never a function, which tells the two uses apart.
 */
export function awaitable<Client extends { then: Method }>(client: Client): Client {
  const call = client.then;
  // biome-ignore lint/suspicious/noThenProperty: the .proto file has chosen this name
  client.then = function then(this: object, input, options) {
    if (typeof input !== "function") return call(input, options);
    // A promise that is resolved with an object looks for its `then` at once, and not again.
    const resolved = Object.isFrozen(this) ? { ...this } : this;
    Reflect.set(resolved, "then", undefined);
    input(resolved);
    return void Reflect.set(resolved, "then", then);
  };
  Object.assign(client.then, call);
  return client;
}
