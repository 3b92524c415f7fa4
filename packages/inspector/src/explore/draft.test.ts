import { afterAll, expect, test } from "vitest";
import { removeProjects } from "../../../../testing/project.ts";
import { callOf, catalogOf, proto3 } from "../../test/support.ts";
import { draftTransport } from "./draft.ts";

const service = "service S { rpc Do(M) returns (M); rpc Talk(stream M) returns (stream M); }";
const catalog = await catalogOf({ "t.proto": proto3(`package t; message M {} ${service}`) });
afterAll(removeProjects);

const connectJson = callOf({ protocol: "connect", encoding: "json" });

test.each([
  ["a new request goes as the app's calls do", {}, "Do", "connect json binary"],
  ["one that was saved with a wire alone stays gRPC-Web", { wire: "text" }, "Do", "grpc-web binary text"],
  ["REST needs an HTTP rule", { protocol: "rest", encoding: "json" }, "Do", "grpc-web binary binary"],
  ["GET needs a method without side effects", { protocol: "connect-get" }, "Do", "connect json binary"],
  ["a conversation needs a socket", {}, "Talk", "grpc-web json websocket"],
])("%s", (_name, draft, method, expected) => {
  const { protocol, encoding, wire } = draftTransport(draft, catalog.findMethod(`t.S/${method}`), connectJson);
  expect([protocol, encoding, wire].join(" ")).toBe(expected);
});
