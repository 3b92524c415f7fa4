import { readFileSync } from "node:fs";
import { BlockList, isIPv6 } from "node:net";
import { createSecureContext } from "node:tls";
import { parseArgs } from "node:util";
import type { Backend, GatewayOptions } from "../../../gateway/src/index.ts";
import { UsageError } from "../command.ts";
import type { ListenerTls } from "./listener.ts";

export interface GatewayArgs {
  options: GatewayOptions;
  /** .proto files, or folders of them. */
  protos: string[];
  host: string;
  port: number;
  tls: ListenerTls | undefined;
  hasAccessLog: boolean;
  drainDelayMs: number;
  graceMs: number;
}

type BackendSettings = Omit<Exclude<Backend, string>, "address">;

const secondsInDay = 86_400;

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
      proto: { type: "string", multiple: true, default: [] },
      authority: { type: "string" },
      "tls-cert": { type: "string" },
      "tls-key": { type: "string" },
      "read-max-bytes": { type: "string" },
      "max-calls": { type: "string" },
      "max-buffered-bytes": { type: "string" },
      "stall-timeout": { type: "string" },
      "health-path": { type: "string", default: "/healthz" },
      "access-log": { type: "boolean", default: false },
      "drain-delay": { type: "string", default: "0" },
      grace: { type: "string", default: "10" },
    },
  });
  const { prefix, servername, authority } = values;
  const host = values.host.replace(/^\[(.*)\]$/, "$1");
  // Node would take an empty host, as from an unset shell variable, for every interface.
  if (!host) throw new UsageError("--host is empty. Give an address, such as 127.0.0.1.");

  const tls = { ca: read("ca", values.ca), cert: read("cert", values.cert), key: read("key", values.key), servername };
  const stallSeconds = limit("stall-timeout", values["stall-timeout"], secondsInDay);
  return {
    options: {
      backend: parseBackends(values.backend, { tls: Object.values(tls).some(Boolean) ? tls : undefined, authority }),
      cors: { origins: values["allow-origin"], credentials: values["allow-credentials"] },
      allowedHosts: values["allow-host"] ?? (isLoopback(host) ? [] : true),
      prefix,
      healthPath: values["health-path"],
      readMaxBytes: limit("read-max-bytes", values["read-max-bytes"], 2 ** 32 - 1),
      maxCalls: limit("max-calls", values["max-calls"], 2 ** 32 - 1),
      maxBufferedBytes: limit("max-buffered-bytes", values["max-buffered-bytes"], 2 ** 40),
      stallTimeoutMs: stallSeconds && stallSeconds * 1000,
    },
    protos: values.proto,
    host,
    port: wholeNumber("port", values.port, 0, 65_535),
    tls: listenerTls(read("tls-cert", values["tls-cert"]), read("tls-key", values["tls-key"])),
    hasAccessLog: values["access-log"],
    drainDelayMs: wholeNumber("drain-delay", values["drain-delay"], 0, secondsInDay) * 1000,
    graceMs: wholeNumber("grace", values.grace, 0, secondsInDay) * 1000,
  };
}

function parseBackends(specs: string[], { tls, authority }: BackendSettings): Record<string, Backend> {
  if (specs.length === 0) throw new UsageError("Name the gRPC server, as in --backend localhost:50051.");
  const backends = new Map<string, Backend>();
  for (const spec of specs) {
    // No pattern has a colon, and the path of a socket may have an equals sign.
    const [, pattern = "*", address] = /^(?:([^=:]*)=)?(.*)$/s.exec(spec) as RegExpExecArray;
    if (backends.has(pattern)) {
      throw new UsageError(`Two backends are given for "${pattern}". Give each a pattern, as in "shop.*=${address}".`);
    }
    backends.set(pattern, { address, authority, tls: /^http:\/\//i.test(address) ? undefined : tls });
  }
  return Object.fromEntries(backends);
}

function isLoopback(host: string): boolean {
  if (!isIPv6(host)) return /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+)+)$/i.test(host);
  const loopback = new BlockList();
  loopback.addAddress("::1", "ipv6");
  loopback.addSubnet("127.0.0.0", 8);
  return loopback.check(host, "ipv6");
}

function listenerTls(cert: Buffer | undefined, key: Buffer | undefined): ListenerTls | undefined {
  if (!cert && !key) return undefined;
  if (!cert?.length || !key?.length) throw new UsageError("HTTPS needs both --tls-cert and --tls-key, as PEM files.");
  try {
    createSecureContext({ cert, key });
  } catch (error) {
    const { message } = error as Error;
    throw new UsageError(`--tls-cert and --tls-key must be a PEM certificate and its unencrypted key (${message}).`);
  }
  return { cert, key };
}

function limit(flag: string, text: string | undefined, max: number): number | undefined {
  return text === undefined ? undefined : wholeNumber(flag, text, 1, max);
}

function wholeNumber(flag: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new UsageError(`--${flag} must be a whole number from ${min} to ${max}, not "${text}".`);
}

function read(flag: string, path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read the --${flag} file "${path}" (${(error as NodeJS.ErrnoException).code}).`);
  }
}
