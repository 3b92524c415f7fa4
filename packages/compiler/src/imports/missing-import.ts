import { displayPath } from "../files.ts";

/** protoc takes only plain paths from an import root. Gives the complaint about any other. */
export function describeBadImport(name: string): string | undefined {
  const isPlain = !/[\\\0]|^[a-z]:/i.test(name) && name.split("/").every((part) => !/^\.{0,2}$/.test(part));
  if (isPlain) return undefined;
  return `protoc does not allow the import ${JSON.stringify(name)}. Write the path from an import root, with forward slashes and with no "." or "..".`;
}

export function describeMissingImport(name: string, folders: string[], bufDeps: string[]): string {
  return [
    `Cannot find the import ${JSON.stringify(name)}. ${advise(name, bufDeps)}`,
    "It is in none of these places:",
    ...folders.map((folder) => `  ${displayPath(folder)}`),
    "  the packages that package.json depends on, and their proto/ and protos/ folders",
    "  protoc's well-known types",
  ].join("\n");
}

function advise(name: string, bufDeps: string[]): string {
  const include = '"protolane": { "include": [...] } in package.json';
  const advice = [];
  if (name.startsWith("google/")) advice.push("For Google's files, run `npm install --save-dev google-proto-files`.");
  const deps =
    bufDeps.length === 0 && name.startsWith("buf/validate/") ? ["buf.build/bufbuild/protovalidate"] : bufDeps;
  if (deps.length === 0)
    return [...advice, `Check its spelling, or add the folder that it starts from to ${include}.`].join(" ");
  const source = bufDeps.length > 0 ? "one of the deps in buf.yaml" : "Buf's registry";
  const commands = [...new Set(deps)].map((dep) => `\`buf export ${shellWord(`${dep}`)} --output third_party\``);
  advice.push(`If it is from ${source}, which protolane does not download, run ${commands.join(" or ")},`);
  return [...advice, `and add "third_party" to ${include}.`].join(" ");
}

/** People paste the command, so text from a file must stay one word of it. */
function shellWord(text: string): string {
  return /^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
