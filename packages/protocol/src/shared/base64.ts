import { Code, ConnectError } from "@connectrpc/connect";
import { toByteString } from "./bytes.ts";

/** Padded base64. The text format allows each piece of a body to be encoded on its own. */
export function encodeBase64(bytes: Uint8Array): string {
  return btoa(toByteString(bytes));
}

const PADDING = 64;
const LINE_BREAK = 65;
const INVALID = 255;

/**
 * Returns a function that takes the chunks of a text-format body, cut anywhere and padded anywhere, and passes each
 * byte to `onBytes` as soon as it is known. At a character that is not base64 it passes on what came before and throws.
 */
export function createBase64Decoder(onBytes: (bytes: Uint8Array) => void): (chunk: Uint8Array) => void {
  const values = new Uint8Array(256).fill(INVALID);
  // `btoa` knows the alphabet, which gzip could not shorten.
  for (let value = 0; value < 64; value++) values[btoa(String.fromCharCode(value << 2)).charCodeAt(0)] = value;
  values[0x3d] = PADDING;
  values[0x0a] = values[0x0d] = LINE_BREAK;
  let carried = [0, 0];
  return (chunk) => {
    const bytes = new Uint8Array(chunk.length);
    let [bits, count] = carried;
    let size = 0;
    let value = 0;
    for (let at = 0; at < chunk.length && value !== INVALID; at++) {
      value = values[chunk[at]];
      if (value < PADDING) {
        bits = (bits << 6) | value;
        count += 6;
        if (count >= 8) {
          count -= 8;
          bytes[size++] = bits >> count;
        }
      } else if (value === PADDING) {
        count = 0;
      }
    }
    carried = [bits, count];
    onBytes(bytes.subarray(0, size));
    if (value === INVALID) throw new ConnectError("the grpc-web-text body is not base64", Code.Internal);
  };
}
