import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Metadata, Server, ServerCredentials, status } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { packageFolder } from "../../testing/project.ts";

const schema = loadSync([fileURLToPath(new URL("app/shop.proto", import.meta.url)), "google/rpc/status.proto"], {
  defaults: true,
  includeDirs: [packageFolder("google-proto-files")],
});

const pack = (name, message) => ({ type_url: `type.googleapis.com/${name}`, value: schema[name].serialize(message) });

export const isbn = "9780141439518";

function getBook({ request }, done) {
  if (request.isbn === "never") return;
  if (request.isbn !== isbn) return done({ code: status.NOT_FOUND, details: `no book has the ISBN ${request.isbn}` });
  const trailers = new Metadata();
  trailers.set("x-shelf", "classics");
  const extras = [
    pack("shop.v1.Review", { stars: 5, text: "Sharp and very funny." }),
    { type_url: "type.googleapis.com/warehouse.Bin", value: Buffer.from([8, 42]) },
  ];
  const book = { isbn, title: "Pride and Prejudice", authors: ["Jane Austen"], binding: 1, priceCents: 899, extras };
  done(null, { ...book, published: { seconds: 1043884800 } }, trailers);
}

function placeOrder({ request }, done) {
  const at = request.items.findIndex(({ quantity }) => quantity < 1);
  if (at < 0) return done(null, { orderId: "A-1042", totalCents: 899 * request.items.length });
  const [code, message] = [status.INVALID_ARGUMENT, "the order has a mistake"];
  const fieldViolations = [{ field: `items[${at}].quantity`, description: "must be at least 1" }];
  const details = [pack("google.rpc.BadRequest", { fieldViolations })];
  const metadata = new Metadata();
  metadata.set("grpc-status-details-bin", schema["google.rpc.Status"].serialize({ code, message, details }));
  done({ code, details: message, metadata });
}

async function watchStock(call) {
  const { limit, rate, padding } = call.request;
  const began = Date.now();
  for (let change = 1; !call.cancelled && (!limit || change <= limit); change++) {
    const stock = { change, isbn, copies: 40 - (change % 7), padding: Buffer.alloc(padding) };
    call.written = change;
    if (!call.write(stock)) await once(call, "drain");
    const early = began + (change * 1000) / rate - Date.now();
    if (rate && early > 5) await sleep(early, undefined, { ref: false });
  }
  call.end();
}

const bookshop = {
  getBook,
  placeOrder,
  watchStock: (call) => watchStock(call).catch(() => {}),
  importBooks(call, done) {
    let books = 0;
    call.on("data", () => books++).on("end", () => done(null, { books }));
  },
  ask: (call) => call.on("data", ({ text }) => call.write({ text: `You said: ${text}` })).on("end", () => call.end()),
};

const accounts = { signIn: (_call, done) => done(null, { accessToken: "tok-7f3a9c" }) };

/** Serves shop.proto with @grpc/grpc-js. `calls` gets the server's side of each call. */
export async function startBackend() {
  const calls = [];
  const server = new Server();
  for (const [name, methods] of Object.entries({ Bookshop: bookshop, Accounts: accounts })) {
    const recorded = Object.entries(methods).map(([key, method]) => [
      key,
      (call, done) => {
        calls.push(call);
        method(call, done);
      },
    ]);
    server.addService(schema[`shop.v1.${name}`], Object.fromEntries(recorded));
  }
  const port = await new Promise((resolve, reject) => {
    server.bindAsync("127.0.0.1:0", ServerCredentials.createInsecure(), (error, port) =>
      error ? reject(error) : resolve(port),
    );
  });
  return { address: `127.0.0.1:${port}`, calls, stop: () => server.forceShutdown() };
}
