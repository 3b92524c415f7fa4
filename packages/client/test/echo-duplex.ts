import { OK } from "../../../testing/frames.ts";

/** A duplex wire in memory that answers each frame with itself. `refusals` are the codes of its first attempts. */
export function echoDuplex({ serverStreams = false, refusals = [] } = {}) {
  const requests = [];
  async function wire(request) {
    const refusal = refusals[requests.length];
    requests.push({ ...request, header: request.header() });
    const frames = (async function* () {
      yield* request.body;
      yield OK;
    })();
    const read = async () => (await frames.next()).value;
    if (!refusal) return { header: new Headers(), read };
    await read();
    // As a real wire would, it is already waiting for the next message when the call fails.
    read().catch(() => {});
    return { header: new Headers({ "grpc-status": `${refusal}` }), read: async () => undefined };
  }
  return { duplex: { wire, serverStreams }, requests };
}
