import { Code } from "@connectrpc/connect";
import type { Call, Encoding, WireKind } from "../calls/call.ts";

const counts = new Intl.NumberFormat("en");

export const wireNames: Record<WireKind, string> = { binary: "Binary", text: "Text", websocket: "WebSocket" };

export const encodingNames: Record<Encoding, string> = { binary: "Binary", json: "JSON" };

export const protocolNames = {
  "grpc-web": "gRPC-Web",
  connect: "Connect",
  "connect-get": "Connect GET",
  rest: "REST",
  grpc: "gRPC",
};

/** Such as "Connect JSON". */
export function formatProtocol({ protocol, encoding }: Call): string {
  return protocolNames[protocol] + (encoding === "json" && protocol !== "rest" ? " JSON" : "");
}

export function formatCount(count: number, noun?: string): string {
  return counts.format(count) + (noun ? ` ${noun}${count === 1 ? "" : "s"}` : "");
}

export function formatBytes(bytes: number): string {
  const step = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return `${(bytes / 1024 ** step).toFixed(step ? 1 : 0)} ${["B", "KiB", "MiB", "GiB"][step]}`;
}

export function formatMs(ms: number): string {
  if (ms < 999.5) return `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
  return ms < 60_000 ? `${(ms / 1000).toFixed(2)} s` : `${Math.floor(ms / 60_000)} min ${Math.floor(ms / 1000) % 60} s`;
}

export function formatClock(time: number): string {
  return new Date(time).toTimeString().slice(0, 8);
}

export function statusName({ outcome }: Call): string {
  if (!outcome) return "Running";
  return outcome.code === 0 ? "OK" : (Code[outcome.code] ?? `Code ${outcome.code}`);
}

export function statusTone({ outcome }: Call): "running" | "ok" | "canceled" | "failed" {
  if (!outcome) return "running";
  return outcome.code === 0 ? "ok" : outcome.code === Code.Canceled ? "canceled" : "failed";
}
