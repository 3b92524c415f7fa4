import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import type { RawLoaderDefinitionFunction } from "webpack";
import { toId } from "../surveyed.ts";
import { plans } from "./plans.ts";
import { layerOf } from "./survey.ts";

/** Runs after all other loaders. It changes nothing until the optimizer has a plan, and then also makes the late modules. */
const editLoader: RawLoaderDefinitionFunction = function (content, map, meta) {
  const pass = plans.get(this._compilation as object)?.get(layerOf(this._module));
  const path = toId(this.resourcePath);
  const kind = /^\?protolane=(\w+)$/.exec(this.resourceQuery)?.[1];
  const edit = pass?.edits.get(path + this.resourceQuery);
  if (!kind && !edit) return this.callback(null, content, map, meta);

  // The result depends on every other module, so the next build starts from the original.
  this.cacheable(false);
  if (!edit) return this.callback(null, pass?.load(`${path}.${kind}.protolane.js`) ?? "");
  if (!this.sourceMap || !edit.map) return this.callback(null, edit.code, map);
  const own = { ...edit.map(), sources: [this.resourcePath], sourcesContent: [content.toString()] };
  const merged = map ? remapping([own, map] as SourceMapInput[], () => null) : own;
  this.callback(null, edit.code, JSON.parse(JSON.stringify(merged)));
};

export default editLoader;

/** A script that is only copied must keep its bytes. */
export const raw = true;
