import type { DescFile, DescMethod, DescService } from "@bufbuild/protobuf";
import { RestRoutes } from "../../server/src/index.ts";

/** What a gateway knows of its backends' methods. */
export interface Schema {
  /** By `/package.Service/Method`. */
  methods: Map<string, DescMethod>;
  rest: RestRoutes | undefined;
}

export interface SchemaSettings {
  /** Whether the methods' `google.api.http` routes are served. */
  rest: boolean;
  /** Hears of a route that cannot be served. By default that throws. */
  onProblem?(error: Error): void;
}

export function createSchema(
  described: readonly (DescFile | DescService)[],
  { rest, onProblem }: SchemaSettings,
): Schema {
  if (!Array.isArray(described) || !described.every((each) => each?.kind === "file" || each?.kind === "service")) {
    throw new TypeError("The schema must be a list of descriptors of services or files, such as [Library].");
  }
  const all = [
    ...new Set<DescService>(described.flatMap((each) => (each.kind === "file" ? each.services : [each]))),
  ].flatMap(({ methods }) => methods);
  const files = described.filter((each) => each.kind === "file");
  return {
    methods: new Map(all.map((method) => [`/${method.parent.typeName}/${method.name}`, method])),
    rest: rest ? new RestRoutes(all, files, onProblem) : undefined,
  };
}
