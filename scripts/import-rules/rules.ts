import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { findCycles } from "./cycles.ts";
import { type Import, importsOf } from "./imports.ts";
import { LAYOUT_PAGE, readLayout } from "./layout.ts";

const packageOf = (path: string): string | undefined => /^packages\/([^/]+)\//.exec(path)?.[1];
const isSource = (path: string): boolean => /^packages\/[^/]+\/src\//.test(path) && !/\.test\.tsx?$/.test(path);

/** A package's name, or else the folder at the top, such as `testing`. */
const ownerOf = (path: string): string => packageOf(path) ?? path.split("/")[0];

/** Gives a line for each import among `paths` that breaks a rule, and for what the layout's table has wrong. */
export function findViolations(paths: string[], read: (path: string) => string): string[] {
  const layout = readLayout(read(LAYOUT_PAGE));
  const packages = [...new Set(paths.flatMap((path) => packageOf(path) ?? []))];
  const imports = paths.filter((path) => /\.[cm]?[jt]sx?$/.test(path)).flatMap((path) => importsOf(path, read(path)));
  const runsInBrowsers = (path: string): boolean => layout.get(ownerOf(path))?.runsInBrowsers(path) ?? false;

  function pastDoor({ from, to, specifier }: Import): string | undefined {
    if (specifier.startsWith("@protolane/") || (isSource(from) && /^protolane(?:\/|$)/.test(specifier))) {
      return "Packages import each other by relative path.";
    }
    const name = to && packageOf(to);
    if (!name || name === packageOf(from)) return undefined;
    const { exports } = JSON.parse(read(`packages/${name}/package.json`));
    if (typeof exports !== "string") return `${name} has no door: "exports" in its package.json names none.`;
    const door = posix.join("packages", name, exports);
    return to === door ? undefined : `That is past the door of ${name}. Import ${door}, and export it there.`;
  }

  function unlisted({ from, to }: Import): string | undefined {
    if (!to || !isSource(from)) return undefined;
    const [owner, other] = [ownerOf(from), ownerOf(to)];
    if (other === owner) return isSource(to) ? undefined : "Source may not import a test or its helpers.";
    if (layout.get(owner)?.imports.includes(other)) return undefined;
    return `${LAYOUT_PAGE} does not list ${other} among the imports of ${owner}.`;
  }

  function needsNode({ from, to, specifier }: Import): string | undefined {
    const isNode = to ? !runsInBrowsers(to) : specifier.startsWith("node:") || isBuiltin(specifier);
    return isNode && isSource(from) && runsInBrowsers(from)
      ? "That needs Node, and this file runs in browsers."
      : undefined;
  }

  const report = ({ from, line, specifier }: Import, problem: string): string =>
    `${from}:${line} imports "${specifier}". ${problem}`;
  const arrows = new Set(
    imports.flatMap(({ from, to }) => (to && isSource(from) ? `${ownerOf(from)} ${ownerOf(to)}` : [])),
  );

  return [
    ...packages.filter((name) => !layout.has(name)).map((name) => `${LAYOUT_PAGE} has no row for packages/${name}.`),
    ...imports.flatMap((each) => {
      const problem = pastDoor(each) ?? unlisted(each) ?? needsNode(each);
      return problem ? report(each, problem) : [];
    }),
    ...findCycles(imports).map((cycle) =>
      report(cycle[0], `That is a cycle: ${[...cycle, cycle[0]].map(({ from }) => from).join(" → ")}.`),
    ),
    ...[...layout].flatMap(([name, row]) =>
      row.imports
        .filter((other) => !arrows.has(`${name} ${other}`))
        .map((other) => `${LAYOUT_PAGE} lists ${other} among the imports of ${name}, which does not import it.`),
    ),
  ];
}
