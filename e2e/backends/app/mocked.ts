import { setupWorker } from "msw/browser";
import { mockService } from "protolane/msw";
import { interop } from "../../../testing/interop/implementation.ts";
import { Interop } from "../../../testing/interop/interop.proto";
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
