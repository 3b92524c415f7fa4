// The gateway rows' backend, as a process of its own. It tells its parent its port, and that of a slow link to it.
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { Server, ServerCredentials, type ServerWritableStream, type UntypedServiceImplementation } from "@grpc/grpc-js";

const oneWayMs = 25;

const methods: UntypedServiceImplementation = {
  echo: (call: { request: Buffer }, done: (error: null, reply: Buffer) => void) => done(null, call.request),
  /** The request is the count of messages and their size, as JSON. */
  async stream(call: ServerWritableStream<Buffer, Buffer>) {
    const [count, size] = JSON.parse(`${call.request}`);
    const message = Buffer.alloc(size, "x");
    for (let n = 0; n < count; n++) if (!call.write(message)) await once(call, "drain");
    call.end();
  },
};

function delay(from: Socket, to: Socket): void {
  from.setNoDelay().on("error", () => {});
  from.on("data", (chunk) => setTimeout(() => to.write(chunk), oneWayMs));
  from.on("close", () => setTimeout(() => to.destroy(), oneWayMs));
}

const raw = (bytes: Buffer): Buffer => bytes;
const codecs = { requestSerialize: raw, requestDeserialize: raw, responseSerialize: raw, responseDeserialize: raw };
const server = new Server();
server.addService(
  {
    echo: { path: "/bench.Bench/Echo", requestStream: false, responseStream: false, ...codecs },
    stream: { path: "/bench.Bench/Stream", requestStream: false, responseStream: true, ...codecs },
  },
  methods,
);
server.bindAsync("127.0.0.1:0", ServerCredentials.createInsecure(), (_, port) => {
  const link = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    delay(near, far);
    delay(far, near);
  });
  link.listen(0, "127.0.0.1", () => process.send?.({ near: port, far: (link.address() as AddressInfo).port }));
});
process.on("disconnect", () => process.exit());
