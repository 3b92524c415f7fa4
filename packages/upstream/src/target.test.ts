import { expect, test } from "vitest";
import { parseTarget } from "./target.ts";

test.each([
  ["localhost:50051", { host: "localhost", port: 50051 }, "localhost:50051"],
  ["localhost:80", { host: "localhost", port: 80 }, "localhost:80"],
  ["my_service:1", { host: "my_service", port: 1 }, "my_service:1"],
  ["[::1]:50051", { host: "::1", port: 50051 }, "[::1]:50051"],
  ["[fe80::1%eth0]:1", { host: "fe80::1%eth0", port: 1 }, "[fe80::1]:1"],
  ["HTTP://Api.Test", { host: "api.test", port: 80 }, "api.test:80"],
  ["https://api.test/", { host: "api.test", port: 443 }, "api.test:443"],
  ["dns:///api.test:1", { host: "api.test", port: 1 }, "api.test:1"],
  ["dns:api.test", { host: "api.test", port: 443 }, "api.test:443"],
  ["dns:53", { host: "dns", port: 53 }, "dns:53"],
  ["ipv4:127.0.0.1:1", { host: "127.0.0.1", port: 1 }, "127.0.0.1:1"],
  ["ipv6:::1", { host: "::1", port: 443 }, "[::1]:443"],
  ["unix:/run/a.sock", { path: "/run/a.sock" }, "localhost"],
  ["unix:///run/a.sock", { path: "/run/a.sock" }, "localhost"],
  ["unix:a.sock", { path: "a.sock" }, "localhost"],
  ["unix-abstract:a", { path: "\0a" }, "localhost"],
])("%s is understood", (address, endpoint, authority) => {
  expect(parseTarget(address)).toMatchObject({ endpoint, authority });
});

test.each([
  ["::1", "needs brackets"],
  [":50051", "needs a host and a port"],
  ["user:secret@api.test:1", "more than a host and a port"],
  ["unix:", "needs the path"],
  ["unix://run/a.sock", "third slash"],
  [`unix:/${"a".repeat(200)}`, "has a path of over"],
  ["dns://192.0.2.1/api.test:1", "names a DNS server"],
  ["ipv4:192.0.2.1:1,192.0.2.2:1", "takes a load balancer"],
  [{ address: "localhost:1", authority: "a\r\nb" }, "is not a host"],
])("%j is refused", (backend, reason) => {
  expect(() => parseTarget(backend)).toThrow(reason);
});
