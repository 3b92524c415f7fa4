import { isUtf8 } from "node:buffer";

/** A file's text, however it was saved. protoc itself takes only UTF-8. */
export function decodeText(bytes: Buffer): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  // Run by run, so that one letter from an old editor does not garble the UTF-8 around it.
  return bytes.toString("latin1").replace(/[\x80-\xff]+/g, (run) => decodeRun(Buffer.from(run, "latin1")));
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
