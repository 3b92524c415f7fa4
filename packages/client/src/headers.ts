/** Headers that refuse a field by its name. The runtime's own error names none, and may quote a secret value. */
export class Metadata extends Headers {
  constructor(init?: HeadersInit) {
    super();
    const fields = !init || Symbol.iterator in init ? (init as Iterable<string[]>) : Object.entries(init);
    for (const [name, value] of fields ?? []) this.append(name, value);
  }

  override append(name: string, value: string): void {
    try {
      super.append(name, value);
    } catch {
      refuse(name);
    }
  }

  override set(name: string, value: string): void {
    try {
      super.set(name, value);
    } catch {
      refuse(name);
    }
  }
}

function refuse(name: string): never {
  throw new TypeError(`cannot send the header "${name}"; use ASCII with no line break, or base64 and a -bin name`);
}

type Field = [name: string, value: string];

/** Appends those of `fields` whose names pass a test, which sees `target` as it was: `set-cookie` comes once per value. */
function appendIf(target: Headers, fields: Iterable<Field>, test: (name: string) => boolean): Headers {
  for (const [name, value] of [...fields].filter(([name]) => test(name))) target.append(name, value);
  return target;
}

/** Gives a call's headers those of the channel's whose names they lack, and returns them. */
export function addMissing(target: Headers, fields: Iterable<Field>): Headers {
  return appendIf(target, fields, (name) => !target.has(name));
}

/** Adds a response's headers to its trailers. A field that both say alike stays single, and gRPC's own are overruled. */
export function mergeHeader(trailer: Headers, header: Headers): void {
  appendIf(trailer, header, (name) =>
    /^grpc-/.test(name) ? !trailer.has(name) : trailer.get(name) !== header.get(name),
  );
}
