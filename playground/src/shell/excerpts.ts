/** The page shows the files that it runs, so that what it shows cannot go stale. */
const files = import.meta.glob<string>(
  ["/proto/*.proto", "/services/account.ts", "/src/connection/with-*.ts", "/src/demos/*/*.{ts,tsx}"],
  { query: "?raw", import: "default", eager: true },
);

export function wholeFile(path: string): string {
  return files[`/${path}`].replaceAll("\r\n", "\n").trimEnd();
}

/** The lines between a file's `#region` and `#endregion` comments. */
export function region(path: string): string {
  const found = /^( *)\/\/ #region.*?\n(.*?)\n *\/\/ #endregion/ms.exec(wholeFile(path));
  if (!found) throw new Error(`${path} has no #region comment.`);
  const [, indent, lines] = found;
  return lines.replace(new RegExp(`^${indent}`, "gm"), "");
}

/** The lines of a file that import one .proto file, make the connection, and make the named clients. */
export function setUp(path: string, proto: string, clients: string[]): string {
  const lines = wholeFile(path).split("\n");
  const having = (...parts: string[]): string =>
    lines
      .filter((line) => parts.some((part) => line.includes(part)))
      .map((line) => line.trim())
      .join("\n");
  return `${having(proto)}\n\n${having("baseUrl", ...clients.map((name) => `const ${name} =`))}`.trim();
}
