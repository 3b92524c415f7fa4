// What a person still has to do, in the order in which to do it.
import { dirname, join } from "node:path";
import {
  displayPath,
  importRootOf,
  installedAs,
  isFile,
  loadProject,
  usesProtolane,
} from "../../../../compiler/src/index.ts";
import type { Move, Stay } from "../moves.ts";
import { placeIn } from "../script.ts";
import { swapClients } from "./clients.ts";
import type { Progress, Step } from "./progress.ts";
import { keepMeaning, offerAlias, setUp } from "./settings.ts";

export function listToDo(progress: Progress, isDryRun: boolean): Step[] {
  const { project, moves, stays } = progress;
  const settings = [
    ...(isDryRun ? offerAlias(progress) : []),
    ...(moves.length > 0 || usesProtolane(project.root) ? setUp(project) : []),
    ...keepMeaning(progress),
  ];
  return [
    ...describeStays(stays),
    ...settings.map((text) => ({ text })),
    ...swapClients(progress),
    ...cleanUp(progress),
  ];
}

function describeStays(stays: Stay[]): Step[] {
  return [...new Set(stays.map(({ why }) => why))].map((why) => ({
    text: `Not moved. ${why}`,
    places: stays
      .filter((stay) => stay.why === why)
      .map(({ script, mention }) => `${placeIn(script, mention.start)}  ${mention.specifier}`),
  }));
}

/** The other packages of a monorepo that hold this one's generated code, and were not part of the run. */
function ownersOf({ project, moves, isChosen }: Progress): string[] {
  const paths = new Set(moves.flatMap(({ generated: { path } }) => (path && !installedAs(path) ? dirname(path) : [])));
  const roots = [...paths].filter((folder) => !isChosen(folder)).map((folder) => loadProject(folder).root);
  return [...new Set(roots)].filter((root) => root !== project.root && isFile(join(root, "package.json")));
}

function cleanUp(progress: Progress): Step[] {
  const { moves, stays, isPartial } = progress;
  if (moves.length === 0) return [];
  const owners = ownersOf(progress).map((root) => ({
    text: `Run protolane migrate in ${displayPath(root)} too. What that package exports still comes from the generated code.`,
  }));
  const when =
    stays.length > 0 || owners.length > 0 || isPartial
      ? "When the last import has moved"
      : "If no other project uses it";
  return [
    ...owners,
    { text: "If Node runs any of these files without Vite, start it with `--import protolane/register`." },
    { text: "Run `protolane sync` for the types, and your formatter if it sorts imports." },
    {
      text: `${when}, delete the generated code, and the step that runs protoc-gen-es.`,
      places: [...new Set(moves.flatMap((move) => describeGenerated(move) ?? []))],
    },
  ];
}

function describeGenerated({ generated: { path, source } }: Move): string | undefined {
  if (!path) return undefined;
  const installed = installedAs(path);
  if (installed) return `the package in ${displayPath(installed.packageFolder)}`;
  const folder = importRootOf(path.replace(/_pb\.[\w.]+$/, ".proto"), source);
  return folder ? `the *_pb files in ${displayPath(folder)}` : displayPath(path);
}
