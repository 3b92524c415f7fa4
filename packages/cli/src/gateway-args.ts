import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { Backend, GatewayOptions } from "../../gateway/src/index.ts";
import { UsageError } from "./command.ts";

export interface GatewayArgs {
  options: GatewayOptions;
  host: string;
  port: number;
  graceMs: number;
}

type Tls = Exclude<Backend, string>["tls"];

export function parseGatewayArgs(args: string[]): GatewayArgs {
  const { values } = parseArgs({
    args,
    options: {
      backend: { type: "string", multiple: true, default: [] },
      port: { type: "string", default: "8080" },
      host: { type: "string", default: "127.0.0.1" },
      prefix: { type: "string" },
      "allow-origin": { type: "string", multiple: true, default: [] },
      "allow-credentials": { type: "boolean" },
      "allow-host": { type: "string", multiple: true },
      ca: { type: "string" },
      cert: { type: "string" },
      key: { type: "string" },
      servername: { type: "string" },
      "read-max-bytes": { type: "string" },
      grace: { type: "string", default: "10" },
    },
  });
  const { host, prefix, servername, "read-max-bytes": readMaxBytes } = values;
  // Node would take an empty host, as from an unset shell variable, for every interface.
  if (!host) throw new UsageError("--host is empty. Give an address, such as 127.0.0.1.");

  const tls = { ca: read("ca", values.ca), cert: read("cert", values.cert), key: read("key", values.key), servername };
  const onLoopback = /^(?:localhost$|127\.|::1$)/.test(host);
  return {
    options: {
      backend: parseBackends(values.backend, Object.values(tls).some(Boolean) ? tls : undefined),
      cors: { origins: values["allow-origin"], credentials: values["allow-credentials"] },
      allowedHosts: values["allow-host"] ?? (onLoopback ? [] : true),
      prefix,
      readMaxBytes: readMaxBytes === undefined ? undefined : wholeNumber("read-max-bytes", readMaxBytes, 2 ** 32 - 1),
    },
    host,
    port: wholeNumber("port", values.port, 65_535),
    graceMs: wholeNumber("grace", values.grace, 86_400) * 1000,
  };
}

function parseBackends(specs: string[], tls: Tls): Record<string, Backend> {
  if (specs.length === 0) throw new UsageError("Name the gRPC server, as in --backend localhost:50051.");
  const backends = new Map<string, Backend>();
  for (const spec of specs) {
    const [, pattern = "*", address] = /^(?:([^=]*)=)?(.*)$/s.exec(spec) as RegExpExecArray;
    if (backends.has(pattern)) {
      throw new UsageError(`Two backends are given for "${pattern}". Give each a pattern, as in "shop.*=${address}".`);
    }
    backends.set(pattern, { address, tls: address.startsWith("http://") ? undefined : tls });
  }
  return Object.fromEntries(backends);
}

function wholeNumber(flag: string, text: string, max: number): number {
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  throw new UsageError(`--${flag} must be a whole number up to ${max}, not "${text}".`);
}

function read(flag: string, path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read the --${flag} file "${path}" (${(error as NodeJS.ErrnoException).code}).`);
  }
}
