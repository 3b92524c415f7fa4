import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { deflateSync, gzipSync } from "node:zlib";
import { base64, field, frame, note, status } from "../../testing/frames.ts";

const PAGE = '<!doctype html><title>Runtimes</title><script type="module" src="/page.mjs"></script>';
const END = status(0, "x-tail: end");

/** The joined texts of a request's messages, each of which is shorter than 128 bytes. */
function textOf(body) {
  if (body.length === 0) return "";
  const end = 5 + body.readUInt32BE(1);
  return body.subarray(7, end).toString() + textOf(body.subarray(end));
}

function sceneFor(text, request, state) {
  switch (text) {
    case "three":
      return { body: [note("1"), note("2"), note("3"), END] };
    case "gzip":
      return { headers: { "grpc-encoding": text }, body: [frame(1, gzipSync(field(1, text))), END] };
    case "deflate":
      return { headers: { "grpc-encoding": text }, body: [frame(1, deflateSync(field(1, text))), END] };
    case "bomb":
      return { headers: { "grpc-encoding": "gzip" }, body: [frame(1, gzipSync(Buffer.alloc(500_000))), END] };
    case "error":
      return { body: [note("1"), status(10, "grpc-message: caf%C3%A9")] };
    case "refuse":
      return { headers: { "grpc-status": "7", "grpc-message": "no" } };
    case "502":
      return { http: 502, headers: { "content-type": "text/html" }, body: ["<h1>Bad Gateway</h1>"] };
    case "redirect":
      return { http: 302, headers: { location: "/" } };
    case "endless":
      return { body: [Buffer.concat([note("1"), note("2")])], hold: true };
    case "endless-silence":
      return { hold: true };
    case "drop":
      return { body: [note("0")] };
    case "guarded":
      return { body: request.headers.authorization === "Bearer new" ? [note(text), END] : [status(16)] };
    case "flaky":
      return { body: ++state.flaky % 3 ? [status(14)] : [note(text), END] };
    default:
      return { body: [note(text), END] };
  }
}

/**
 * Serves the built app under a strict Content-Security-Policy, and plays the scenes that its calls name. Other origins
 * get the usual gRPC-Web CORS policy, except that paths under `/unexposed` expose no header.
 */
export async function startStage(folder) {
  const state = { flaky: 0, held: 0 };

  async function play(request, response) {
    const type = request.headers["content-type"];
    const text = type.includes("-text");
    const sent = await buffer(request);
    const scene = sceneFor(textOf(text ? Buffer.from(sent.toString(), "base64") : sent), request, state);
    const headers = { "content-type": type, "x-authorization": request.headers.authorization ?? "", ...scene.headers };
    response.writeHead(scene.http ?? 200, headers).flushHeaders();
    for (const part of scene.body ?? []) response.write(text ? base64(part) : part);
    if (!scene.hold) return response.end();
    if (response.destroyed) return;
    state.held++;
    response.on("close", () => state.held--);
  }

  const server = createServer(async (request, response) => {
    response.setHeader("content-security-policy", "default-src 'self'; connect-src 'self' http://localhost:*");
    response.setHeader("access-control-allow-origin", "*");
    response.setHeader("access-control-allow-headers", "authorization, content-type, grpc-timeout, x-grpc-web");
    if (!request.url.startsWith("/unexposed")) {
      response.setHeader("access-control-expose-headers", "grpc-status, grpc-message, grpc-encoding, x-authorization");
    }
    const file = join(folder, basename(request.url));
    if (request.url === "/report") {
      server.emit("report", JSON.parse(await buffer(request)));
      response.end();
    } else if (request.method === "POST" && request.url.includes("/stage.Stage/")) {
      // It rejects when a call's deadline passes before its request has been read.
      await play(request, response).catch(() => response.destroy());
    } else if (file.endsWith(".mjs") && existsSync(file)) {
      response.writeHead(200, { "content-type": "text/javascript" }).end(readFileSync(file));
    } else {
      response.writeHead(200, { "content-type": "text/html" }).end(PAGE);
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    /** The number of endless responses that no client has closed yet. */
    held: () => state.held,
    report: async (signal) => (await once(server, "report", { signal }))[0],
    close: () => server.close().closeAllConnections(),
  };
}
