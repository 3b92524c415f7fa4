import { type ServerResponse, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { ConnectError } from "@connectrpc/connect";
import { type Fields, statusFields } from "../../../protocol/src/index.ts";

/** An answer to a request that does not become a call. */
export interface Reply {
  status: number;
  headers: Fields;
  body?: string;
}

const plainText: Fields = [
  ["content-type", "text/plain; charset=utf-8"],
  ["x-content-type-options", "nosniff"],
];

export const notFound: Reply = {
  status: 404,
  headers: plainText,
  body: "This is a gRPC-Web gateway. It takes POST /package.Service/Method with a gRPC-Web content type.\n",
};

export function refusal({ code, rawMessage }: ConnectError): Reply {
  return { status: 403, headers: [...plainText, ...statusFields(code, rawMessage)], body: `${rawMessage}\n` };
}

export function reply(response: ServerResponse, { status, headers, body = "" }: Reply): void {
  if (response.headersSent) response.destroy();
  else response.writeHead(status, Object.fromEntries(headers)).end(body);
}

export function replyToUpgrade(socket: Duplex, { status, headers, body = "" }: Reply): void {
  const fields = [...headers, ["connection", "close"], ["content-length", Buffer.byteLength(body)]];
  const head = [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...fields.map((field) => field.join(": "))];
  socket.on("error", () => {});
  socket.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => socket.destroy());
}
