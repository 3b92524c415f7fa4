import { readdirSync, readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";

const folder = new URL("notes/", import.meta.url);

/** The options of `start` that put the notes app in the shop's place, with its service at /api. `seen` gets each request. */
export function notesApp(seen = []) {
  const files = readdirSync(folder).map((name) => [`web/${name}`, readFileSync(new URL(name, folder))]);

  async function answer(server, incoming, outgoing) {
    const { method, headers, originalUrl: url } = incoming;
    seen.push({ method, url, headers });
    const body = method === "GET" ? undefined : await buffer(incoming);
    const { default: handle } = await server.ssrLoadModule("/service.js");
    const response = await handle(new Request(`http://${headers.host}${url}`, { method, headers, body }));
    const bytes = Buffer.from(await response.arrayBuffer());
    outgoing.writeHead(response.status, [...response.headers].flat()).end(bytes);
  }

  const service = {
    name: "notes",
    enforce: "pre",
    configureServer(server) {
      server.middlewares.use("/api", (incoming, outgoing, next) => answer(server, incoming, outgoing).catch(next));
    },
  };
  return { files: Object.fromEntries(files), config: { plugins: [service] } };
}

/** Has one of the app's clients make a call, and gives the texts and the error that it got. */
export function callWith(tab, client, method, request) {
  return tab.evaluate(
    async ([client, method, request]) => {
      const texts = [];
      try {
        const result = app.clients[client]()[method](request);
        for await (const { text } of result instanceof Promise ? [result] : result) texts.push(text);
      } catch (error) {
        texts.push(error.message);
      }
      return texts;
    },
    [client, method, request],
  );
}

/** Chromium logs every response with an error's status, which is how Connect and REST fail. */
export function forgiveStatuses(errors) {
  errors.splice(0, Infinity, ...errors.filter((text) => !/responded with a status of 404/.test(text)));
}
