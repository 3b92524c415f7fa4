import { type Route, routeNames } from "./gateway/routes.ts";
import { libraries } from "./places.ts";
import type { Result } from "./results.ts";

const workWidth = 52;
const cellWidth = 13;

function line([work, ...cells]: string[]): string {
  return `| ${[work.padEnd(workWidth), ...cells.map((cell) => cell.padStart(cellWidth))].join(" | ")} |`;
}

/** The head of a Markdown table. Rows are printed as they are measured, so the widths are fixed. */
function head(titles: string[]): string {
  const rules = ["-".repeat(workWidth), ...titles.map(() => `${"-".repeat(cellWidth - 1)}:`)];
  return `${line(["Work", ...titles])}\n${line(rules)}`;
}

export function tableHead(): string {
  return head([...libraries, "Lead"]);
}

export function gatewayHead(): string {
  return head([...routeNames, "Of direct", "Of nginx"]);
}

/** Here more is better. */
export function gatewayRow(work: string, rates: Partial<Record<Route, number>>): string {
  const { Direct = Number.NaN, nginx = Number.NaN, Gateway = Number.NaN } = rates;
  const figures = [Direct, nginx, Gateway].map((rate) => rate.toFixed(rate < 100 ? 1 : 0));
  return line([work, ...figures, ...[Direct, nginx].map((peer) => `${(Gateway / peer).toFixed(2)}×`)]);
}

/** The lead is the best peer's figure over ours, so below 1 we lose. */
export function tableRow({ work, unit, values }: Result): string {
  const { protolane = Number.NaN, ...peers } = values;
  const lead = Math.min(...Object.values(peers)) / protolane;
  const show = (value?: number): string =>
    value === undefined ? "" : `${value.toFixed(unit === "kB" ? 2 : value < 100 ? 1 : 0)} ${unit}`;
  return line([
    work,
    ...libraries.map((library) => show(values[library])),
    `${lead.toFixed(2)}×${lead < 1 ? " lost" : ""}`,
  ]);
}
