import { clientOf, runSuite, summarize } from "./suite.ts";

const problems = [];
addEventListener("unhandledrejection", ({ reason }) => problems.push(`unhandled: ${reason}`));
addEventListener("securitypolicyviolation", ({ violatedDirective }) => problems.push(violatedDirective));

const answerOf = (port) => new Promise((resolve) => (port.onmessage = ({ data }) => resolve(data)));

const actions = {
  problems: () => problems,
  inPage: (baseUrl = "/") => runSuite({ baseUrl }),
  inWebWorker: () => answerOf(new Worker("/web-worker.mjs", { type: "module" })),
  async inServiceWorker() {
    await navigator.serviceWorker.register("/service-worker.mjs", { type: "module" });
    (await navigator.serviceWorker.ready).active.postMessage("run");
    return answerOf(navigator.serviceWorker);
  },
  say: (baseUrl, text) => summarize(clientOf({ baseUrl }).say({ text })),
  listen: (baseUrl, text) => summarize(clientOf({ baseUrl }).listen({ text })),
};
Object.assign(globalThis, actions);

// For a browser that nothing drives.
if (location.search === "?report") {
  actions
    .inPage()
    .catch(String)
    .then((results) => fetch("/report", { method: "POST", body: JSON.stringify({ results, problems }) }));
}
