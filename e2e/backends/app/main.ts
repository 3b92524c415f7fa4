import { createChannel } from "protolane";
import { connect } from "protolane/connect";
import { rest } from "protolane/rest";
import { webSocket } from "protolane/websocket";
import { runInterop } from "../../../testing/interop/cases.ts";
import { createInteropClient, createInteropJsonClient } from "../../../testing/interop/interop.proto";
import { runMirror } from "../../../testing/interop/mirror-cases.ts";

const wires = {
  binary: {},
  text: { format: "text" },
  duplex: { duplex: webSocket() },
  sockets: { duplex: webSocket({ serverStreams: true }) },
  json: { json: true },
  connect: { protocol: connect({ get: true }) },
  "connect in JSON": { protocol: connect({ get: true }), json: true },
  rest: { protocol: rest(), json: true },
};

/** What the tests call in the page. */
globalThis.app = {
  runInterop: (wire, baseUrl, omit) => runInterop({ baseUrl, ...wires[wire] }, omit),
  runMirror,

  /** Opens a slow stream that outlasts the test, and resolves at its second message. `ended` gets its error. */
  async openStream(wire, baseUrl = "/") {
    const create = wires[wire].json ? createInteropJsonClient : createInteropClient;
    const client = create(createChannel({ baseUrl, ...wires[wire] }));
    const payloads = client.download({ sizes: Array(3000).fill(1), pauseMs: 100 })[Symbol.asyncIterator]();
    await payloads.next();
    await payloads.next();
    const drain = async () => {
      while (!(await payloads.next()).done);
    };
    globalThis.app.ended = drain().catch(({ code, rawMessage }) => ({ code, rawMessage }));
  },
};
