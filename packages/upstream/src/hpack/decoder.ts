import type { Fields } from "../../../protocol/src/index.ts";
import { ErrorCode, ProtocolError } from "../http2/frames.ts";
import { decodeHuffman } from "./huffman.ts";
import { type Field, FieldTable, fieldBytes } from "./table.ts";

/** The most that one block of headers or trailers may hold. */
export const BLOCK_MAX_BYTES = 256 * 1024;

/** Stands for a string that was skipped. Like it, this empties the table and puts its block over the limit. */
const oversized = "-".repeat(BLOCK_MAX_BYTES);

const noBytes: Buffer = Buffer.alloc(0);

/**
 * Decodes the header blocks of one connection (RFC 7541), as their fragments come. A block of any size passes in bounded
 * memory and leaves the table right, so that only its own stream has to fail.
 */
export class HeaderDecoder {
  readonly #table = new FieldTable();
  #bytes = noBytes;
  #at = 0;
  /** The bytes of an oversized string that are still to come. */
  #skipping = 0;
  /** The field whose strings are being read. */
  #literal: { name: string | undefined; joinsTable: boolean } | undefined;
  #fields: Fields = [];
  #blockBytes = 0;

  push(fragment: Buffer): void {
    const skipped = Math.min(this.#skipping, fragment.length);
    this.#skipping -= skipped;
    const fresh = fragment.subarray(skipped);
    this.#bytes = this.#bytes.length > 0 ? Buffer.concat([this.#bytes, fresh]) : fresh;
    let read = 0;
    for (this.#at = 0; read < this.#bytes.length && this.#step(); ) read = this.#at;
    this.#bytes = read < this.#bytes.length ? this.#bytes.subarray(read) : noBytes;
  }

  /** Ends a block. Gives its fields, or `undefined` if they are over {@link BLOCK_MAX_BYTES}. */
  finish(): Fields | undefined {
    if (this.#bytes.length > 0 || this.#skipping > 0 || this.#literal) throw malformed();
    const fields = this.#blockBytes <= BLOCK_MAX_BYTES ? this.#fields : undefined;
    this.#fields = [];
    this.#blockBytes = 0;
    return fields;
  }

  /** Reads one instruction or one string. Returns `false`, with nothing changed, if it is not all there. */
  #step(): boolean {
    const literal = this.#literal;
    if (!literal) return this.#readInstruction();
    const text = this.#readString();
    if (text === undefined) return false;
    if (literal.name === undefined) {
      literal.name = text;
    } else {
      const field: Field = [literal.name, text];
      if (literal.joinsTable) this.#table.add(field);
      this.#emit(field);
      this.#literal = undefined;
    }
    return true;
  }

  #readInstruction(): boolean {
    const first = this.#bytes[this.#at];
    const prefixBits = first >= 0x80 ? 7 : first >= 0x40 ? 6 : first >= 0x20 ? 5 : 4;
    const number = this.#readInteger(prefixBits);
    if (number === undefined) return false;
    if (prefixBits === 7) this.#emit(this.#lookUp(number));
    else if (prefixBits !== 5) {
      this.#literal = { name: number ? this.#lookUp(number)[0] : undefined, joinsTable: prefixBits === 6 };
    } else if (!this.#table.resize(number)) throw malformed();
    return true;
  }

  #readString(): string | undefined {
    const isCoded = this.#bytes[this.#at] >= 0x80;
    const length = this.#readInteger(7);
    if (length === undefined) return undefined;
    const start = this.#at;
    this.#at += length;
    if (length > BLOCK_MAX_BYTES) {
      this.#skipping = Math.max(0, this.#at - this.#bytes.length);
      return oversized;
    }
    if (this.#at > this.#bytes.length) return undefined;
    if (!isCoded) return this.#bytes.toString("latin1", start, this.#at);
    const text = decodeHuffman(this.#bytes.subarray(start, this.#at));
    if (text === undefined) throw malformed();
    return text;
  }

  #readInteger(prefixBits: number): number | undefined {
    const full = (1 << prefixBits) - 1;
    let value = this.#bytes[this.#at++] & full;
    if (value < full) return value;
    for (let scale = 1; this.#at < this.#bytes.length; scale *= 128) {
      if (scale > 2 ** 35) throw malformed();
      const byte = this.#bytes[this.#at++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    return undefined;
  }

  #lookUp(index: number): Field {
    const field = this.#table.at(index);
    if (!field) throw malformed();
    return field;
  }

  #emit(field: Field): void {
    this.#blockBytes += fieldBytes(field);
    if (this.#blockBytes <= BLOCK_MAX_BYTES) this.#fields.push(field);
  }
}

function malformed(): ProtocolError {
  return new ProtocolError("headers that cannot be decoded", ErrorCode.Compression);
}
