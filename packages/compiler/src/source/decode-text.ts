import { isUtf8 } from "node:buffer";
import { type Position, positionAt } from "../compile-error.ts";
import { stringLiterals } from "./scan.ts";

export interface Decoded {
  text: string;
  /** Where the strings start whose code page had to be guessed. */
  guesses?: Position[];
}

const highBytes = /[\x80-\xff]+/g;

/** A file's text, however it was saved. protoc itself takes only UTF-8. */
export function decodeText(bytes: Buffer): Decoded {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: normalizeText(new TextDecoder(utf16).decode(bytes)) };
  return isUtf8(bytes) ? { text: normalizeText(bytes.toString()) } : decodeLegacy(bytes);
}

/** Reads what is not UTF-8 as Windows-1252, but for the default of a `bytes` field, which keeps its bytes as escapes. */
function decodeLegacy(bytes: Buffer): Decoded {
  const raw = normalizeText(bytes.toString("latin1").replace(/^(?:\xef\xbb\xbf)+/, ""));
  // Run by run, so that one letter from an old editor does not garble the UTF-8 around it.
  const decode = (part: string): string => part.replace(highBytes, (run) => decodeRun(Buffer.from(run, "latin1")));
  const guesses: Position[] = [];
  let text = "";
  let copied = 0;
  for (const { literal, start, isBytesDefault } of stringLiterals(raw)) {
    if (isUtf8(Buffer.from(literal, "latin1"))) continue;
    text += decode(raw.slice(copied, start));
    if (!isBytesDefault) guesses.push(positionAt(text, text.length));
    text += isBytesDefault
      ? literal.replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`)
      : decode(literal);
    copied = start + literal.length;
  }
  return { text: text + decode(raw.slice(copied)), guesses };
}

/** Drops byte-order marks and DOS's end-of-file mark, and ends every line with LF, the only end that protoc knows. */
export function normalizeText(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z is the end-of-file mark
  return text.replace(/^\uFEFF+|\x1a\s*$/g, "").replace(/\r\n?/g, "\n");
}

/** Every .proto file starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
function utf16Order([first, second]: Buffer): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

function decodeRun(run: Buffer): string {
  // Without `stream`, some Node versions read windows-1252 as ISO 8859-1, which lacks the curly quotes and the euro.
  return isUtf8(run) ? run.toString() : new TextDecoder("windows-1252").decode(run, { stream: true });
}
