/** Like `JSON.parse`, but it refuses an object that has a key twice, where that would keep the last. */
export function parseJson(typeName: string, text: string): unknown {
  try {
    const json = JSON.parse(text);
    // Counting is several times quicker than comparing keys.
    if (countColons(`${text}`) !== countKeys(json)) throw new Error(`the key ${repeatedKey(`${text}`)} occurs twice`);
    return json;
  } catch (cause) {
    throw new Error(`cannot decode ${typeName} from JSON: ${(cause as Error).message}`, { cause });
  }
}

const QUOTE = 0x22;
const COLON = 0x3a;
const BACKSLASH = 0x5c;

/** The position of the quote that closes the string which opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = start; ; ) {
    end = text.indexOf('"', end + 1);
    let before = end - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((end - before) % 2) return end;
  }
}

/** Those outside strings, of which each follows a key. */
function countColons(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === QUOTE) at = endOfString(text, at);
    else if (unit === COLON) count++;
  }
  return count;
}

/** It keeps its own stack, since JSON may nest deeper than calls can. */
function countKeys(json: unknown): number {
  let count = 0;
  for (const open: object[] = [[json]]; open.length > 0; ) {
    const parent = open.pop() as object;
    const values = Array.isArray(parent) ? parent : Object.values(parent);
    if (values !== parent) count += values.length;
    for (const value of values) if (typeof value === "object" && value) open.push(value);
  }
  return count;
}

function repeatedKey(text: string): string | undefined {
  const open: Set<string>[] = [];
  let last = "";
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "{") open.push(new Set());
    else if (text[at] === "}") open.pop();
    else if (text[at] === '"') {
      last = text.slice(at, endOfString(text, at) + 1);
      at += last.length - 1;
    } else if (text[at] === ":") {
      const keys = open[open.length - 1];
      if (keys.size === keys.add(JSON.parse(last)).size) return last;
    }
  }
  return undefined;
}
