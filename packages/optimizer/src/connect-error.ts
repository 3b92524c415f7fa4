// ConnectError imports protobuf-es's `create` and `fromBinary`, and only its method `findDetails` calls them.
import { readFileSync } from "node:fs";
import type { ParseResult } from "oxc-parser";
import { runtime } from "./link/bindings.ts";
import type { Packages } from "./packages.ts";

/** What a bundle needs of `findDetails`. */
export type Details = "descriptors" | "compiled" | "nothing";

/** Whether a file is ConnectError's, in a version that we have read, and as Connect wrote it. */
export function isKnownConnectError(path: string, packages: Packages): boolean {
  const { name, version = "" } = packages.of(path) ?? {};
  if (name !== "@connectrpc/connect" || !/^2\.[0-3]\.\d+$/.test(version) || !path.endsWith("/esm/connect-error.js"))
    return false;
  const code = readFileSync(path, "utf8").replace(/^\s*(\/\/|\/?\*).*/gm, "");
  const method = /^ {4}findDetails\(.*?^ {4}}/ms;
  const others = code.replace(method, "").replace('import { create, fromBinary } from "@bufbuild/protobuf";', "");
  return method.test(code) && !/\b(create|fromBinary|bufbuild|findDetails)\b/.test(others);
}

/** How often code names `findDetails`, be it in a call, a definition or a string. */
export function countMentions(code: string, parsed: ParseResult | undefined): number {
  const count = (text: string): number => text.split("findDetails").length - 1;
  const all = count(code);
  return all && (parsed?.comments ?? []).reduce((rest, { value }) => rest - count(value), all);
}

const refusal = `throw new Error("findDetails needs protolane's optimize: false")`;

/**
 * The module through which Connect gets its own class. The method catches what `fromBinary` throws, so a call that slips
 * through has to be refused before that, or it would find nothing and say nothing.
 */
export function emitGuard(path: string, details: Details): string {
  const from = JSON.stringify(path);
  if (details === "descriptors") return `export * from ${from};\n`;
  const method =
    details === "nothing"
      ? `() => { ${refusal}; }`
      : `function (type) { if (!type?.read) ${refusal}; return find.call(this, type); }`;
  return `import { ConnectError as Original } from ${from};
export const ConnectError = /*@__PURE__*/ (() => {
  ${details === "compiled" ? "const find = Original.prototype.findDetails;" : ""}
  Original.prototype.findDetails = ${method};
  return Original;
})();
`;
}

/** What the class gets for @bufbuild/protobuf. Its `create` is for a detail that the app itself has made. */
export function emitProtobufStandIn(details: Details): string {
  if (details === "nothing") return "export let create, fromBinary;\n";
  return `export const create = (_, value) => value;\nexport { fromBinaryTwin as fromBinary } from "${runtime}";\n`;
}
