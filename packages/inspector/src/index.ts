export { createInspector, type Inspector } from "./server/inspector.ts";
