import { ConnectError, type ServiceImpl } from "@connectrpc/connect";
import type { Interop } from "./interop.proto";

function echo({ requestHeader, responseHeader, responseTrailer }) {
  for (const [name, to] of [
    ["x-echo-initial", responseHeader],
    ["x-echo-trailing-bin", responseTrailer],
  ]) {
    if (requestHeader.has(name)) to.set(name, requestHeader.get(name));
  }
}

function sleep(ms, signal) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms);
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

async function* fulfil(orders, context) {
  echo(context);
  for await (const { sizes, pauseMs, code, message } of orders) {
    for (const size of sizes) {
      if (pauseMs) await sleep(pauseMs, context.signal);
      yield { body: new Uint8Array(size) };
    }
    if (code) throw new ConnectError(message, code);
  }
}

/** interop.proto's service, for `createHandler` and `mockService` alike. */
export const interop: Partial<ServiceImpl<typeof Interop>> = {
  nothing: () => ({}),
  unary({ sizes, code, message }, context) {
    echo(context);
    if (code) throw new ConnectError(message, code);
    return { body: new Uint8Array(sizes[0] ?? 0) };
  },
  download: (order, context) => fulfil([order], context),
  async upload(payloads) {
    let bytes = 0;
    for await (const { body } of payloads) bytes += body.length;
    return { bytes };
  },
  converse: fulfil,
};
