import type { CommonServerOptions } from "vite";
import type { CorsOptions } from "../../gateway/src/index.ts";

/** Vite's `cors` option, which is that of the `cors` package, in the gateway's terms. */
export function corsOf(cors: CommonServerOptions["cors"]): CorsOptions | undefined {
  if (!cors) return undefined;
  const { origin: rule = "*", credentials = false } = cors === true ? {} : cors;
  const allows = (value: unknown, origin: string): boolean =>
    [value]
      .flat()
      .some((each) => (each instanceof RegExp ? origin.search(each) >= 0 : each === true || each === origin));
  if (rule === "*") return { origins: "*" };
  return {
    credentials,
    origins: (origin) =>
      typeof rule === "function"
        ? new Promise((resolve) =>
            rule(origin, (error, value) => resolve(!error && (value === "*" || allows(value, origin)))),
          )
        : allows(rule, origin),
  };
}
