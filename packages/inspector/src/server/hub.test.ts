import { EventEmitter } from "node:events";
import { expect, test, vi } from "vitest";
import { callOf } from "../../test/support.ts";
import { createHub } from "./hub.ts";

const project = { files: [], problems: [] };
const outcome = { code: 0, message: "", ms: 1 };

function connect(add, address, isForwarded) {
  const notices = [];
  const send = (text) => notices.push(JSON.parse(text));
  const socket = Object.assign(new EventEmitter(), { readyState: 1, bufferedAmount: 0, send, close: vi.fn() });
  add(socket, address, isForwarded);
  const methods = () => notices.flatMap(({ calls = [] }) => calls.map(({ method }) => method));
  return Object.assign(socket, { notices, methods });
}

function report(hub, address, method) {
  connect(hub.addApp, address).emit("message", JSON.stringify({ calls: [callOf({ method, outcome })] }));
}

test("this machine sees every device's calls, and another device sees and clears only its own", () => {
  const hub = createHub(async () => project);
  report(hub, "::1", "t.S/Laptop");
  report(hub, "192.0.2.1", "t.S/Phone");
  report(hub, "192.0.2.11", "t.S/Tablet");
  expect(connect(hub.addViewer, "::ffff:127.0.0.1").methods()).toEqual(["t.S/Laptop", "t.S/Phone", "t.S/Tablet"]);

  const phone = connect(hub.addViewer, "192.0.2.1");
  expect(phone.methods()).toEqual(["t.S/Phone"]);
  phone.emit("message", "clear");
  expect(connect(hub.addViewer, "127.0.0.1").methods()).toEqual(["t.S/Laptop", "t.S/Tablet"]);
});

test("the server's calls are for this machine alone, and not for a tunnel that ends on it", () => {
  const hub = createHub(async () => project);
  hub.addServerCall(callOf({ method: "t.S/Render", outcome }));
  for (const viewer of [
    connect(hub.addViewer, "192.0.2.1"),
    connect(hub.addViewer, ""),
    connect(hub.addViewer, "::1", true),
  ]) {
    expect(viewer.methods()).toEqual([]);
    viewer.emit("message", "clear");
  }
  expect(connect(hub.addViewer, "::1").methods()).toEqual(["t.S/Render"]);
});

test.each(["{", "null", '{"calls":[{}]}'])("a report that is none closes its socket and nothing else: %s", (text) => {
  const hub = createHub(async () => project);
  const app = connect(hub.addApp, "::1");
  app.emit("message", text);
  expect(app.close).toHaveBeenCalled();
  expect(connect(hub.addViewer, "::1").methods()).toEqual([]);
});

test("the project is compiled only for a page that is open, which learns of a failure", async () => {
  const describe = vi.fn(() => Promise.reject(new Error("protoc is missing")));
  const hub = createHub(describe);
  hub.projectChanged();
  await Promise.resolve();
  expect(describe).not.toHaveBeenCalled();

  const { notices } = connect(hub.addViewer, "::1");
  await vi.waitFor(() => expect(notices[0].project.problems).toEqual(["protoc is missing"]));
});
