import { setupWorker } from "msw/browser";
import { mockService } from "protolane/msw";
import { Interop } from "../../../packages/gateway/test/interop.proto";
import { interop } from "../../../packages/server/test/interop-implementation.ts";
import "./main.ts";

const worker = setupWorker(...mockService(Interop, interop));

globalThis.mocks = {
  started: worker.start({ quiet: true }).then(() => {}),
  failDownloads() {
    const download = () => {
      throw new Error("overridden");
    };
    worker.use(...mockService(Interop, { download }));
  },
};
