export { type RestOptions, rest } from "../protocols/rest/index.ts";
