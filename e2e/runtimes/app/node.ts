import { runSuite } from "./suite.ts";

console.log(JSON.stringify(await runSuite({ baseUrl: globalThis.process.argv[2] })));
