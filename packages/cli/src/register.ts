// node --import protolane/register app.js, or the --preload of Bun and Deno.
import module from "node:module";
import { registerInBun } from "./register/bun.ts";
import { registerInDeno } from "./register/deno.ts";

if (process.versions.bun) registerInBun();
else if (process.versions.deno) registerInDeno();
else module.register("./register/node-hooks.js", import.meta.url);
