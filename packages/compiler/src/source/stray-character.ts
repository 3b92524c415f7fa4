/** What word processors and web pages put in the place of ASCII. */
const lookalikes: [pattern: RegExp, name: string, fix: string][] = [
  [/[\u00a0\u202f]/, "a no-break space", "Replace it with an ordinary space."],
  [/[\u200b-\u200f\u2060\ufeff\u00ad]/, "an invisible character", "Delete it."],
  [/\s/, "a special space", "Replace it with an ordinary space."],
  [/[“”„«»]/, "a curly quote", 'Replace it with a straight one (").'],
  [/[‘’‚]/, "a curly quote", "Replace it with a straight one (')."],
  [/[\u2010-\u2015\u2212]/, "a typographic dash", "Replace it with a hyphen (-)."],
  [/[\uff01-\uff5e]/, "a full-width character", "Replace it with its ASCII form."],
  [/\p{Cc}/u, "a control character", "Delete it, and check that the file is saved as text."],
];

/** Explains a character that .proto syntax has no place for. protoc would only give the number of its first byte. */
export function describeStray(character: string): string {
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  const [, name, fix] = lookalikes.find(([pattern]) => pattern.test(character)) ?? [
    undefined,
    `"${character}"`,
    "Outside comments and strings, a .proto file may hold only ASCII.",
  ];
  return `Found ${name} (${code}). ${fix}`;
}
