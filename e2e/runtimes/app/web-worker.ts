import { runSuite } from "./suite.ts";

runSuite({ baseUrl: "/" })
  .catch(String)
  .then((results) => postMessage(results));
