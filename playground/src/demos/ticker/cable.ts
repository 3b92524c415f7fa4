import { Code, ConnectError } from "protolane";

/** A `fetch` that can be unplugged: that closes its open requests, and fails new ones until it is mended. */
export class Cable {
  #line = new AbortController();

  fetch: typeof fetch = (url, init) => {
    const signals = init?.signal ? [init.signal, this.#line.signal] : [this.#line.signal];
    return fetch(url, { ...init, signal: AbortSignal.any(signals) });
  };

  cut(): void {
    this.#line.abort(new ConnectError("The connection is cut.", Code.Unavailable));
  }

  mend(): void {
    if (this.#line.signal.aborted) this.#line = new AbortController();
  }
}
