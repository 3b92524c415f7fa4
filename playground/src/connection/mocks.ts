import { setupWorker } from "msw/browser";
import { mockService } from "protolane/msw";
import { serveAll } from "../../services/index.ts";

const handlers = serveAll((service, implementation, options) =>
  mockService(service, implementation, { ...options, rest: true }),
);
const worker = setupWorker(...handlers.flat());

/** Serves every service from inside the page, and gives the function that stops doing so. */
export async function startMocks(): Promise<() => void> {
  await worker.start({
    serviceWorker: { url: `${import.meta.env.BASE_URL}mockServiceWorker.js` },
    onUnhandledRequest: "bypass",
    quiet: true,
  });
  return () => worker.stop();
}
