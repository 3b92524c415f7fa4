import { runSuite } from "./suite.ts";

addEventListener("message", (event) => {
  const results = runSuite({ baseUrl: "/" }).catch(String);
  event.waitUntil(results.then((value) => event.source.postMessage(value)));
});
