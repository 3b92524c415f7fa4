import { headline, locate, type Schema } from "../../compiler/src/index.ts";
import { routesOf } from "../../protocol/src/index.ts";

/** The `google.api.http` rules that a server would refuse. protoc checks none, and an app may never use them. */
export function httpWarningsOf(schema: Schema): string[] {
  const warnings: string[] = [];
  for (const method of schema.desc.services.flatMap(({ methods }) => methods)) {
    routesOf(method, ({ message }) => {
      const { name = { line: 0, column: 0 } } = locate(schema)(method);
      warnings.push(headline({ file: schema, ...name, message }));
    });
  }
  return warnings;
}
