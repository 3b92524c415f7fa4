import { isUtf8 } from "node:buffer";
import { type Position, type Problem, positionAt } from "../compile-error.ts";
import { stringLiterals } from "./scan.ts";
import { isComment, tokens } from "./tokens.ts";

export interface Decoded {
  text: string;
  /** Where the code page had to be guessed: at each string, and at the first other text that is plainly not Western. */
  guesses?: (Position & { what: "string" | "text" })[];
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
  const guesses: Decoded["guesses"] = [];
  let text = "";
  let copied = 0;
  for (const { literal, start, isBytesDefault } of stringLiterals(raw)) {
    if (isUtf8(Buffer.from(literal, "latin1"))) continue;
    text += decode(raw.slice(copied, start));
    if (!isBytesDefault) guesses.push({ ...positionAt(text, text.length), what: "string" });
    text += isBytesDefault
      ? literal.replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`)
      : decode(literal);
    copied = start + literal.length;
  }
  // A high byte that is a token of its own is what a string leaves when its last byte has escaped its quote.
  const foreign = [...raw.matchAll(tokens)].find(([token]) => (isComment(token) ? isForeign(token) : token > "\x7f"));
  if (foreign) {
    const before = decode(raw.slice(0, foreign.index));
    guesses.push({ ...positionAt(before, before.length), what: "text" });
  }
  return { text: text + decode(raw.slice(copied)), guesses };
}

/**
 * Western text has an accent or two among ASCII letters. Other scripts make whole words of high bytes, and Shift-JIS
 * starts its kana and many kanji with bytes that Windows-1252 leaves out or all but never uses.
 */
function isForeign(text: string): boolean {
  const legacy = text.replace(highBytes, (run) => (isUtf8(Buffer.from(run, "latin1")) ? "" : run));
  return /[\x80-\xff]{3}|(?<![a-z])[\x80-\xff]{2}(?![a-z])|[\x81-\x83\x88\x8d\x8f\x90\x9d]|(?:[\x80-\x9f].){3}/i.test(
    legacy,
  );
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

/** What to tell of each guess. */
export function guessProblems(file: Problem["file"] & Decoded): Problem[] {
  return (file.guesses ?? []).map(({ line, column, what }) => ({
    file,
    line,
    column,
    message: `This ${what} is not UTF-8, and was read as Windows-1252. Save the file as UTF-8.`,
  }));
}
