import type { ConnectError } from "@connectrpc/connect";
import { type Fields, GRPC_STATUS, parseContentType } from "../../protocol/src/index.ts";
import { malformed, noStatus, notGrpc, responseMetadataTooLarge } from "./errors.ts";
import { BLOCK_MAX_BYTES } from "./hpack/decoder.ts";
import { fieldBytes } from "./hpack/table.ts";
import { fieldValue, responseMetadata } from "./metadata.ts";
import type { Target } from "./target.ts";

/** Trailers travel on in a body, but headers stay headers, and Node's HTTP/2 server can send 64 KiB of those. */
const headersMaxBytes = 48 * 1024;

const statusNames = /^grpc-(?:status|message|status-details-bin)$/;

/** The parts of a gRPC response. `trailers` or `error` comes last. */
export interface ResponseListener {
  headers(metadata: Fields): void;
  data(chunk: Uint8Array): void;
  /** These have a `grpc-status`. With no `headers` before them, the response is trailers-only. */
  trailers(metadata: Fields): void;
  error(error: ConnectError): void;
}

/** Reads an HTTP/2 response as a gRPC one, and finds a true status for any that is not. */
export class ResponseReader {
  readonly #target: Target;
  readonly #listener: ResponseListener;
  /** `early status` has had headers with a `grpc-status` that did not end the stream. What follows tells what it meant. */
  #phase: "waiting" | "early status" | "body" = "waiting";
  #earlyStatus: Fields | undefined;

  constructor(target: Target, listener: ResponseListener) {
    this.#target = target;
    this.#listener = listener;
  }

  get hasBegun(): boolean {
    return this.#phase !== "waiting";
  }

  headers(fields: Fields | undefined, end: boolean): void {
    if (!fields) this.#listener.error(responseMetadataTooLarge(this.#target, BLOCK_MAX_BYTES));
    else if (this.#phase === "waiting") this.#begin(fields, end);
    else if (end) this.#end(responseMetadata(fields));
    else this.#listener.error(malformed(this.#target, "trailers that do not end the call"));
  }

  data(bytes: Uint8Array, end: boolean): void {
    if (this.#phase === "waiting")
      return void this.#listener.error(malformed(this.#target, "a body before its headers"));
    if (bytes.length > 0) this.#openBody(this.#earlyStatus);
    this.#listener.data(bytes);
    if (end) this.#end([]);
  }

  #begin(fields: Fields, end: boolean): void {
    const status = Number(fieldValue(fields, ":status"));
    if (!status) return void this.#listener.error(malformed(this.#target, "headers with no HTTP status"));
    // Such as 100 Continue. The real headers follow (RFC 9110, 15.2).
    if (status < 200 && !end) return;

    const metadata = responseMetadata(fields);
    const type = fieldValue(fields, "content-type");
    const isGrpc = status === 200 && parseContentType(type)?.web === false;
    const code = fieldValue(metadata, GRPC_STATUS);
    // A proxy may put a failure on a page of its own, which holds no messages and no trailers.
    if (code !== undefined && (isGrpc ? end : !isOk(code) || (end && status === 200)))
      this.#listener.trailers(metadata);
    else if (!isGrpc) this.#listener.error(notGrpc(this.#target, status, type));
    else if (end) this.#listener.error(noStatus(this.#target));
    else if (code === undefined) this.#openBody(metadata);
    else {
      this.#phase = "early status";
      this.#earlyStatus = metadata;
    }
  }

  #openBody(metadata: Fields = []): void {
    if (this.#phase === "body") return;
    this.#phase = "body";
    const headers = metadata.filter(([name]) => !statusNames.test(name));
    if (headers.reduce((sum, field) => sum + fieldBytes(field), 0) <= headersMaxBytes) this.#listener.headers(headers);
    else this.#listener.error(responseMetadataTooLarge(this.#target, headersMaxBytes));
  }

  #end(trailers: Fields): void {
    const early = this.#earlyStatus;
    if (fieldValue(trailers, GRPC_STATUS) !== undefined) {
      this.#openBody(early);
      this.#listener.trailers(trailers);
    } else if (early && this.#phase === "early status") {
      // Some proxies end a trailers-only response with an empty frame of its own.
      this.#listener.trailers([...early, ...trailers]);
    } else {
      // Once a body has come, only trailers can tell how it ended.
      this.#listener.error(noStatus(this.#target));
    }
  }
}

function isOk(code: string | undefined): boolean {
  return /^0+$/.test(code ?? "");
}
