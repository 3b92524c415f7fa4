import { placeIn, type Script } from "../script.ts";
import type { Progress, Step } from "./progress.ts";

const clientCall = /\bcreateClient\(\s*(?:[\w$]+\.)?([A-Z][\w$]*)\s*,|\bcreate(Connect|GrpcWeb)Transport\(/g;
const descriptorReader =
  /(?<![.\w$])(?:create\w*Registry|getOption|hasOption|createValidator)(?=\()|@connectrpc\/connect-query/g;

/** Whether a script may set up a client, or bear on how that is best done. */
export function bearsOnClients({ text }: Script): boolean {
  return /@connectrpc\/connect|@bufbuild\/proto/.test(text);
}

export function swapClients(progress: Progress): Step[] {
  const calls = findAll(progress, clientCall);
  const transports = calls.flatMap(({ match: [, , kind] }) => kind ?? []);
  if (transports.length === 0) return [];

  const protocol = transports.includes("Connect")
    ? ' To stay on the Connect protocol, add protocol: connect() from "protolane/connect".'
    : "";
  const swap = {
    text: `Swap the transports and clients, which keep every descriptor in the bundle.${protocol}`,
    places: calls.map(({ place, match: [, service] }) => {
      return `${place}  ${service ? `create${service}Client(channel)` : "createChannel({ baseUrl, fetch, interceptors })"}`;
    }),
  };
  const readers = findAll(progress, descriptorReader);
  const exception = {
    text: "These lines read descriptors. If they need a service's file, leave its createClient call, and give that toTransport(channel), which is then smaller.",
    places: readers.map(({ place, match: [name] }) => `${place}  ${name}`),
  };
  return readers.length > 0 ? [swap, exception] : [swap];
}

function findAll({ scripts }: Progress, pattern: RegExp): { place: string; match: RegExpExecArray }[] {
  return scripts
    .filter(bearsOnClients)
    .flatMap((script) =>
      [...script.text.matchAll(pattern)].map((match) => ({ place: placeIn(script, match.index), match })),
    );
}
