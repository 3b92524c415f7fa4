import type { ConnectError } from "@connectrpc/connect";

// The growth and the jitter are those of gRPC's connection-backoff.md. Its longest wait, two minutes, suits a million
// phones. Here it would be two minutes of errors for everyone, after the backend has come back.
const firstMs = 50;
const longestMs = 2000;
const growth = 1.6;
const jitter = 0.2;

/** Spaces out the attempts to connect to a backend. */
export class Backoff {
  #failures = 0;
  #until = 0;
  #error: ConnectError | undefined;

  /** Why the last attempt failed, for as long as it is too early for the next. */
  get error(): ConnectError | undefined {
    return performance.now() < this.#until ? this.#error : undefined;
  }

  failed(error: ConnectError): void {
    // One failure alone is most often a restart, and the next call may well find the backend up.
    const waitMs = this.#failures === 0 ? 0 : Math.min(firstMs * growth ** (this.#failures - 1), longestMs);
    this.#failures++;
    this.#until = performance.now() + waitMs * (1 + jitter * (2 * Math.random() - 1));
    this.#error = error;
  }

  succeeded(): void {
    this.#failures = this.#until = 0;
  }
}
