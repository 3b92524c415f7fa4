/** Text, or lines of it. `false` and empty lists leave no line behind. */
export type Code = string | number | false | undefined | Code[];

/** A template for source code. It drops its own indentation, and indents what is put in to where it is put. */
export function code(template: TemplateStringsArray, ...values: Code[]): string {
  const margin = template[0].match(/^\n */)?.[0] ?? "\n";
  let text = "";
  template.forEach((part, index) => {
    text += part.replaceAll(margin, "\n");
    if (index === values.length) return;
    const lineStart = text.lastIndexOf("\n");
    const indent = text.slice(lineStart + 1).match(/^ */)?.[0] ?? "";
    const lines = flatten(values[index]);
    const isWholeLine = text.length - lineStart - 1 === indent.length && template[index + 1].startsWith("\n");
    if (lines.length === 0 && isWholeLine) text = text.slice(0, lineStart);
    else text += lines.join("\n").replace(/\n(?=.)/g, `\n${indent}`);
  });
  return text.trim();
}

function flatten(value: Code): (string | number)[] {
  if (Array.isArray(value)) return value.flatMap(flatten);
  return value === false || value === undefined ? [] : [value];
}

/** Joins statements with a blank line between them. */
export function paragraphs(...values: Code[]): string {
  return flatten(values).filter(Boolean).join("\n\n");
}

/** A list in brackets: on one line if that is short, else an item to a line. */
export function bracketed(open: string, items: string[], close: string): string {
  const line = items.join(", ");
  if (line.length > 80) return `${open}\n${items.map((item) => `  ${item},\n`).join("")}${close}`;
  return open === "{" && line ? `{ ${line} }` : `${open}${line}${close}`;
}

/** A string literal that is also safe in a line comment and in a script element. */
export function quote(text: string): string {
  const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[<\u2028\u2029]/g, toEscape);
}

const identifier = /^[A-Za-z_$][\w$]*$/;

/** A property's name where it is declared. The field `_1st` is called `1st`, which needs quotes. */
export function key(name: string): string {
  return identifier.test(name) ? name : quote(name);
}

/** A property's name in an object literal, where a plain `__proto__` would set the prototype. */
export function literalKey(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : key(name);
}

export function member(object: string, name: string): string {
  return identifier.test(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;
}

/** Marks a call as one that a bundler may drop when nothing uses its result. */
export const pure = "/*@__PURE__*/";

/** How a module is written for its bundler. Its meaning is the same in each form. */
export interface Form {
  /** Whether it is for an optimized build, in which the descriptor takes a smaller form. */
  optimized?: boolean;
  /** webpack and Rspack keep all that an object or a list refers to, even an unused one, unless a pure call makes it. */
  wrapsLiterals?: boolean;
}

/** An expression as a call with no arguments. */
export function wrapped(expression: string): string {
  return `(() => (${expression}))()`;
}
