import { type Channel, type ChannelSettings, createFetchWire, type Wire } from "../../../client/src/index.ts";
import { splitMethodUrl, type WireKind } from "../calls/call.ts";
import type { Wanted } from "../calls/relay.ts";
import { fetchWireKind, tapChannel } from "./channel.ts";
import { type SeenRequest, tapFetch } from "./fetch.ts";
import { lendWires } from "./lend.ts";
import { createUplink } from "./uplink.ts";

const MAX_LENT_WIRES = 200;

/**
 * Starts reporting this page's or worker's calls to the dev server that served `moduleUrl`, at `path`. Gives the function
 * that taps a new channel. This file is built into one module, which the plugin serves to the app.
 */
export function startTap(moduleUrl: string, path: string): (channel: Channel) => Channel {
  // A worklet may import a .proto file, but has no network.
  if (typeof fetch === "undefined" || typeof WebSocket === "undefined") return (channel) => channel;
  const sink = createUplink(new URL(path, moduleUrl).href.replace("http", "ws"));
  // Without the query, which may hold a credential.
  const source = `${globalThis.document ? "page" : "worker"} ${globalThis.location?.pathname ?? ""}`;
  /** The calls that a channel reports and that have yet to reach `fetch`. */
  const claims = new Set<{ url: string }>();
  /** The wire that was last made or used for each base URL, and for each protocol there. */
  const lent = new Map<string, Wire>();

  function lend({ protocol, wire: kind, baseUrl }: Omit<Wanted, "line">, wire: Wire): void {
    for (const key of [`${kind} ${baseUrl}`, `${protocol} ${kind} ${baseUrl}`]) {
      lent.delete(key);
      lent.set(key, wire);
      if (lent.size > MAX_LENT_WIRES) lent.delete([...lent.keys()][0]);
    }
  }

  function isAnotherClients({ url, protocol, wire, credentials }: SeenRequest): boolean {
    const { baseUrl, method } = splitMethodUrl(url);
    for (const claim of claims) if (claim.url.split("?")[0].endsWith(`/${method}`)) return !claims.delete(claim);
    lend({ protocol, wire, baseUrl }, claiming(createFetchWire({ credentials })));
    return true;
  }

  function claiming(wire: Wire): Wire {
    return (request) => {
      const claim = { url: request.url };
      claims.add(claim);
      return wire(request).finally(() => claims.delete(claim));
    };
  }

  function lending(wire: Wire, kind: WireKind, { baseUrl, query, protocol }: ChannelSettings): Wire {
    const offer = { protocol: protocol.name ?? "grpc-web", wire: kind, baseUrl: absolute(baseUrl) } as const;
    // The inspector is never shown the query, so its calls get that here.
    const forInspector: Wire = ({ url, ...request }) =>
      wire({ ...request, url: url + (url.includes("?") ? query.replace("?", "&") : query) });
    lend(offer, forInspector);
    return (request) => {
      lend(offer, forInspector);
      return wire(request);
    };
  }

  tapFetch(source, isAnotherClients, sink);
  lendWires(
    source,
    ({ protocol, wire, baseUrl }) => lent.get(`${protocol} ${wire} ${baseUrl}`) ?? lent.get(`${wire} ${baseUrl}`),
  );

  return (channel) => {
    const settings = channel as unknown as ChannelSettings;
    const { fetchWire, duplex } = settings;
    settings.fetchWire = lending(claiming(fetchWire), fetchWireKind(settings), settings);
    if (duplex?.wire) settings.duplex = { ...duplex, wire: lending(duplex.wire, "websocket", settings) };
    tapChannel(settings, source, sink);
    return channel;
  };
}

function absolute(baseUrl: string): string {
  try {
    return splitMethodUrl(`${baseUrl}/service/method`).baseUrl;
  } catch {
    return baseUrl;
  }
}
