// Decides what becomes of each import. It changes nothing.
import { displayPath, exportName, exportNames, type Schema } from "../../../compiler/src/index.ts";
import { findGenerated, type Generated, generatorOf, Obstacle } from "./generated.ts";
import type { Mention, Script } from "./script.ts";
import { findSource } from "./sources.ts";
import { specifierFor } from "./specifier.ts";
import { checkStar } from "./stars.ts";
import type { Surroundings } from "./surroundings.ts";

interface Place {
  script: Script;
  mention: Mention;
}

export interface Move extends Place {
  to: string;
  generated: Generated;
  schema: Schema;
}

export interface Stay extends Place {
  why: string;
}

/** Gives what becomes of a mention: nothing, if it is not of generated code. */
export type Decide = (script: Script, mention: Mention, around: Surroundings) => Promise<Move | Stay | undefined>;

export function createDecide(): Decide {
  const sources = new Map<string, Promise<Schema>>();

  function sourceOf(generated: Generated, around: Surroundings): Promise<Schema> {
    const key = `${around.project.root}\n${generated.path ?? generated.source}`;
    if (!sources.has(key)) sources.set(key, findSource(generated, around));
    return sources.get(key) as Promise<Schema>;
  }

  return async (script, mention, around) => {
    try {
      if (mention.isPattern) throw new Obstacle("This is a pattern. Point it at the .proto files by hand.");
      const generated = findGenerated(mention.specifier, script.path, around);
      if (!generated || (!mention.names && !generated.path)) return undefined;
      checkPlace(script, mention);
      const schema = await sourceOf(generated, around);
      checkNames(mention, generated, schema);
      if (mention.isStar) checkStar(script, mention, generated, schema, around);
      return { script, mention, generated, schema, to: specifierFor(schema, mention.specifier, script.path, around) };
    } catch (error) {
      if (error instanceof Obstacle) return { script, mention, why: error.message };
      throw error;
    }
  };
}

function checkPlace({ text }: Script, { names }: Mention): void {
  const generator = generatorOf(text);
  if (generator) {
    throw new Obstacle(`${generator.name} writes the file that imports it. Move that file's users off it first.`);
  }
  if (!names) throw new Obstacle("This is no import, or is in code that cannot be parsed. Change it by hand.");
}

function checkNames({ names = [], values }: Mention, generated: Generated, { desc, path, wellKnown }: Schema): void {
  const exported = exportNames(desc);
  const missing = [...new Set([...names, ...values])].filter(
    (name) => !exported.includes(name) && !(wellKnown && name.endsWith("Json")),
  );
  if (missing.length > 0) {
    throw new Obstacle(
      `The module of ${displayPath(path)} has no ${missing.join(", ")}. ${adviseOn(missing[0], generated)}`,
    );
  }
  const asClass = desc.messages.map((message) => exportName(message, "shape")).find((name) => values.includes(name));
  if (asClass && !generated.path) {
    throw new Obstacle(`${asClass} is used as a class, so this is not protobuf-es 2. Move its calls by hand.`);
  }
}

function adviseOn(name: string, { source }: Generated): string {
  if (name.startsWith("file_")) return `List the root of ${source} in protolane's "include", and it gets that name.`;
  if (name.endsWith("Json")) return "The types of json_types are not generated. Use JsonValue from @bufbuild/protobuf.";
  if (name.endsWith("Valid")) return "The types of valid_types are not generated. Use the message's own type.";
  return "The generated code may be older than that file.";
}
