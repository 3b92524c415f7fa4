import { createHash } from "node:crypto";
import { dirname, join, resolve } from "node:path";
import { displayPath, emitLayouts, isInside, isProto, memoize, type Schema } from "../../compiler/src/index.ts";
import { callsRelay, createRelayReader, plainSign } from "./candidates.ts";
import { countMentions, emitGuard, emitProtobufStandIn, isKnownConnectError } from "./connect-error.ts";
import { type Graph, type Host, oncePerFolder } from "./host.ts";
import { emitUnchanged, runtime } from "./link/bindings.ts";
import { type Link, link, type Prepared } from "./link/link.ts";
import { createOrigins, follow } from "./origins.ts";
import { createPackages, pathOf } from "./packages.ts";
import { type Rewritten, rewrite } from "./rewrite.ts";
import { sortUses } from "./sites.ts";
import { parseModule, parseSource } from "./syntax/parse.ts";
import { readSyntax, type Syntax, type Use } from "./syntax/uses.ts";

/**
 * The id of a late module, whose code depends on the whole build. It lies beside the module that it is for, so that an
 * app's rules for chunks keep the two together.
 */
export const lateId = /\.protolane\.js$/;

/** The optimizer of one build. */
export interface Optimizer {
  /** Takes a module as JavaScript, after every other transform. One that cannot be edited is only read. */
  transform(code: string, id: string, canEdit?: boolean): Promise<Rewritten | undefined>;
  /** Gives the late module that an import is to get, if any. */
  resolve(specifier: string, importer: string): string | undefined;
  /** Settles all that is late. It is called once, when every other module is loaded. */
  link(graph: Graph): Promise<Link>;
  /** The code of a late module. Without a link, it changes nothing. */
  load(id: string, link: Link | undefined): string;
  /** The modules that `transform` has read. */
  read(): string[];
}

/** `mayBeClosed` is false for a build that is known from its options not to be a whole program. */
export function createOptimizer(host: Host, mayBeClosed: boolean): Optimizer {
  const packages = createPackages();
  const readRelay = createRelayReader(packages, host);
  const hasTypes = (id: string): boolean => !!host.hasTypes?.(id);
  const relaySyntax = memoize((id) => {
    const text = readRelay(id);
    return text === undefined
      ? undefined
      : readSyntax(host.codeOf ? parseModule(text, hasTypes(id)) : parseSource(pathOf(id), text));
  });
  const guessing = host.codeOf ? host : { ...host, resolve: oncePerFolder(host.resolve) };
  /** What other modules export, as far as their files tell. The link checks that against the modules themselves. */
  const onDisk = createOrigins(guessing, packages, relaySyntax);
  const isConnectError = memoize((path) => isKnownConnectError(path, packages));
  const syntaxes = new Map<string, Syntax | undefined>();
  const prepared = new Map<string, Prepared>();
  const late = new Map<string, (link: Link | undefined) => string>();
  /** The copies of ConnectError's file that go without protobuf-es. */
  const stripped = new Set<string>();
  let ownFolder: Promise<string | undefined> | undefined;

  async function runtimeTest(importer: string): Promise<(id: string) => boolean> {
    ownFolder ??= host
      .resolve(runtime, importer)
      .then((module) => (module && !module.external ? resolve(module.id, "../../..") : undefined));
    const folder = await ownFolder;
    const isPeer = (id: string): boolean =>
      /^(@bufbuild\/protobuf|@connectrpc\/connect)$/.test(packages.of(id)?.name ?? "");
    return (id) => isPeer(id) || (!!folder && isInside(folder, id));
  }

  function addLate(beside: string, kind: string, emit: (link: Link | undefined) => string): string {
    const id = `${pathOf(beside)}.${kind}.protolane.js`;
    late.set(id, emit);
    return id;
  }

  function addLayouts(schema: Schema): string {
    const path = schema.path.replaceAll("\\", "/");
    return addLate(path, "layouts", () => emitLayouts(schema, path, addLayouts));
  }

  /** Most calls are of other functions, and their arguments' modules need not be read. */
  async function worthFollowing({ call, role, path, specifier }: Use, id: string): Promise<boolean> {
    if (/@bufbuild\/protobuf|\.proto$/i.test(specifier) || path.includes("typeName") || call?.method === "findDetails")
      return true;
    if (!call) return role === "local" || role === "idle" ? /Schema\$?$/.test(`${path}`) : false;
    const takesImport = call.args.some(Boolean) || /timestamp|duration/.test(`${call.callee?.path}`);
    return !!call.callee && takesImport && (await onDisk.of(call.callee, id))?.kind === "helper";
  }

  return {
    async transform(code, id, canEdit = true) {
      if (lateId.test(id) || isProto(pathOf(id)) || stripped.has(id)) return undefined;
      if (!plainSign.test(code) && !(await callsRelay(code, id, guessing, readRelay))) return undefined;
      if ((await runtimeTest(id))(id)) {
        // A ConnectError that comes some other way than through its guard.
        if (id.endsWith("connect-error.js")) prepared.set(id, { names: new Map(), mentions: 1 });
        return undefined;
      }

      const parsed = parseModule(code, hasTypes(id));
      const syntax = readSyntax(parsed);
      const configuresText = code.includes("configureTextEncoding");
      const state: Prepared = { names: new Map(), mentions: countMentions(code, parsed), configuresText };
      if (state.mentions > 0 && stripped.size > 0) {
        throw new Error(
          `${displayPath(pathOf(id))} uses findDetails, and joined the build after that was left out. Set optimize: false.`,
        );
      }
      syntaxes.set(id, syntax);
      prepared.set(id, state);
      if (!syntax || !canEdit) return undefined;

      const worth = await Promise.all(syntax.uses.map((use) => worthFollowing(use, id)));
      const uses = syntax.uses.filter((_, index) => worth[index]);
      const findings = sortUses(await follow(uses, id, onDisk));
      if (!findings.sites.some(({ helper }) => helper)) return undefined;
      // The parts of a Vue component differ only in their queries.
      const query = id.slice(pathOf(id).length);
      const kind = createHash("sha256").update(query).digest("hex").slice(0, 8);
      const bindings = addLate(id, kind, (link) => link?.bindingsOf(id, addLayouts) ?? emitUnchanged(state.names));
      const rewritten = rewrite(code, findings, bindings, syntax.firstImport, hasTypes(id));
      state.names = rewritten.names;
      return rewritten;
    },

    resolve(specifier, importer) {
      if (late.has(specifier)) return specifier;
      if (specifier === "@bufbuild/protobuf" && stripped.has(importer)) {
        return addLate(importer, "protobuf", (link) => emitProtobufStandIn(link?.details ?? "descriptors"));
      }
      if (!mayBeClosed || !/^\.\.?\/.*connect-error\.js$/.test(specifier)) return undefined;
      const path = join(dirname(importer), specifier).replaceAll("\\", "/");
      if (!isConnectError(path)) return undefined;
      return addLate(path, "guard", (link) => {
        const details = link?.details ?? "descriptors";
        if (details !== "descriptors") stripped.add(path);
        return emitGuard(path, details);
      });
    },

    async link(graph) {
      function syntaxOf(id: string): Syntax | undefined {
        if (!syntaxes.has(id))
          syntaxes.set(id, readSyntax(parseModule(graph.modules.get(id)?.code() ?? "", hasTypes(id))));
        return syntaxes.get(id);
      }
      const isRuntime = await runtimeTest([...late.keys()][0]);
      return link(graph, { host, packages, syntaxOf, isRuntime }, prepared);
    },

    load: (id, link) => late.get(id)?.(link) as string,
    read: () => [...prepared.keys()],
  };
}
