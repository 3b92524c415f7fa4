import { headline, type Position } from "./compile-error.ts";
import { locate } from "./emit/locations.ts";
import type { Schema } from "./schema.ts";
import { guessProblems } from "./source/decode-text.ts";
import { jsonClashes } from "./unique-names.ts";

/** What compiles but may lose data, a line for each, ready for a terminal. */
export function warningsOf(schema: Schema): string[] {
  const warning = (position: Position, message: string): string => headline({ file: schema, ...position, message });
  return [
    ...guessProblems(schema).map(headline),
    ...jsonClashes(schema.desc).map(([earlier, later]) =>
      warning(
        locate(schema)(later).name ?? { line: 0, column: 0 },
        `${earlier.name} and ${later.name} are both ${JSON.stringify(later.jsonName)} in JSON, so toJson and fromJson ` +
          "keep only one of them. Give one a json_name.",
      ),
    ),
  ];
}
