export const LAYOUT_PAGE = "docs/architecture.md";

/** A package, as its row in the layout's table describes it. */
export interface Row {
  /** The packages that its source may import, and `testing` if it may use that. */
  imports: string[];
  runsInBrowsers(path: string): boolean;
}

/** Reads the rows `| packages/name | job | imports | runs in |`, by the package's name. */
export function readLayout(page: string): Map<string, Row> {
  const rows = page.matchAll(/^\| `packages\/([\w-]+)` *\|[^|]*\|([^|]*)\|([^|]*)\|/gm);
  return new Map(
    Array.from(rows, ([, name, imports, runsIn]) => {
      // "Node", or else browsers with the exceptions in backticks.
      const inNode = runsIn.trim() === "Node" ? [""] : Array.from(runsIn.matchAll(/`([^`]+)`/g), ([, path]) => path);
      const runsInBrowsers = (path: string): boolean =>
        !inNode.some((exception) => path.startsWith(`packages/${name}/src/${exception}`));
      return [name, { imports: imports.match(/[\w-]+/g) ?? [], runsInBrowsers }];
    }),
  );
}
