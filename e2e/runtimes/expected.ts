import { expect } from "@playwright/test";

/** What `app/suite.ts` must give in every runtime. */
export const expected = {
  unary: "héllo 🙂",
  stream: "1 2 3",
  clientStream: "ab",
  text: "1 2 3",
  gzip: "gzip",
  deflate: "deflate",
  bomb: expect.stringMatching(/^ResourceExhausted: .*readMaxBytes/),
  metadata: "Bearer mine end",
  error: "1 Aborted: café",
  trailersOnly: "PermissionDenied: no",
  proxyPage: expect.stringMatching(/^Unavailable: HTTP 502/),
  clonedError: expect.stringMatching(/^true .*HTTP 502/),
  redirect: expect.stringMatching(/^Unknown: .*redirect/),
  deadline: expect.stringMatching(/^DeadlineExceeded/),
  idle: expect.stringMatching(/^Unavailable: .*idleTimeoutMs/),
  break: "1",
  abort: expect.stringMatching(/^1 Canceled/),
  bearer: "guarded",
  retry: "flaky",
  resume: "0 1 2 3",
};
