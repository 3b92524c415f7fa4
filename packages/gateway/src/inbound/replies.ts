import { type ServerResponse, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { ConnectError } from "@connectrpc/connect";
import { type Fields, statusFields } from "../../../protocol/src/index.ts";
import { linger } from "./linger.ts";

/** An answer to a request that does not become a call. */
export interface Reply {
  status: number;
  headers: Fields;
  body?: string;
}

export function textReply(status: number, text: string, headers: Fields = []): Reply {
  const plainText: Fields = [
    ["content-type", "text/plain; charset=utf-8"],
    ["x-content-type-options", "nosniff"],
  ];
  return { status, headers: [...plainText, ...headers], body: `${text}\n` };
}

/** An HTTP error that a gRPC-Web client reads as this one. */
export function errorReply(status: number, { code, rawMessage }: ConnectError): Reply {
  return textReply(status, rawMessage, statusFields(code, rawMessage));
}

/** An error as Connect writes it, with the code's name, or as REST does, with its number. */
export function jsonErrorReply(status: number, code: string | number, message: string, headers: Fields = []): Reply {
  return {
    status,
    headers: [["content-type", "application/json"], ...headers],
    body: JSON.stringify({ code, message }),
  };
}

const usage = "This is a gRPC-Web gateway. It takes POST /package.Service/Method, as gRPC-Web or as Connect in binary.";

export const notFound = textReply(404, usage);
export const wrongMethod = textReply(405, usage, [["allow", "POST, OPTIONS"]]);
/** PROTOCOL-HTTP2.md asks for this status, so that no other client takes an error's 200 for a success. */
export const wrongContentType = textReply(415, usage);

export function reply(response: ServerResponse, { status, headers, body = "" }: Reply): void {
  if (response.headersSent) response.destroy();
  else response.writeHead(status, Object.fromEntries(headers)).end(body);
  linger(response.req);
}

/** An HTTP/1.1 message's first line and headers. */
export function messageHead(firstLine: string, fields: Fields): Buffer {
  return Buffer.from([firstLine, ...fields.map((field) => field.join(": ")), "\r\n"].join("\r\n"), "latin1");
}

/** Answers on a socket that Node's server has let go of, and closes it. */
export function replyOnSocket(socket: Duplex, { status, headers, body = "" }: Reply): void {
  const fields: Fields = [...headers, ["connection", "close"], ["content-length", `${Buffer.byteLength(body)}`]];
  socket.on("error", () => {}).write(messageHead(`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, fields));
  socket.end(body, () => socket.destroy());
}
