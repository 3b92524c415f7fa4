import { expect, test } from "vitest";
import { seeded } from "../../../testing/random-message.ts";
import { KeepAlive, PingAllowance } from "./keep-alive.ts";

/** A client, and a server that counts its pings as gRPC's design A8 says, with the default settings. */
function createPair() {
  const server = { now: 0, validAt: -Infinity, strikes: 0, mostStrikes: 0, pings: 0, calls: 0, isSilent: false };
  const client = new KeepAlive(new PingAllowance(), () => {
    server.pings++;
    if (server.isSilent) return;
    if (server.now - server.validAt < (server.calls > 0 ? 300 : 7200)) server.strikes++;
    server.validAt = server.now;
    server.mostStrikes = Math.max(server.mostStrikes, server.strikes);
    client.heard();
    client.pong();
  });
  return {
    server,
    client,
    call() {
      server.calls++;
      client.expect();
    },
    respond() {
      Object.assign(server, { validAt: -Infinity, strikes: 0 });
      client.heard();
      client.response();
    },
    wait(seconds) {
      for (let n = 0; n < seconds; n++) {
        server.now++;
        client.tick(server.calls > 0);
      }
    },
  };
}

test.each([1, 2, 3, 4, 5])("a default server never has cause for too_many_pings, with seed %i", (seed) => {
  const random = seeded(seed);
  const { server, call, respond, wait } = createPair();
  for (let step = 0; step < 2000; step++) {
    const dice = random();
    if (dice < 0.3) call();
    else if (dice < 0.6) server.calls = Math.max(0, server.calls - 1 - Math.floor(random() * 2));
    else if (dice < 0.65 && server.calls > 0) respond();
    wait(Math.floor(random() ** 4 * 400));
  }
  expect(server.pings).toBeGreaterThan(100);
  expect(server.mostStrikes).toBeLessThanOrEqual(2);
});

test("a connection that dies after a message is found within 30 s", () => {
  const { server, client, call, respond, wait } = createPair();
  call();
  respond();
  server.isSilent = true;
  wait(20);
  expect(client.isDead).toBe(false);
  wait(10);
  expect(client.isDead).toBe(true);
});

test("one that dies under a long-quiet stream is avoided within 5 s of the next call", () => {
  const { server, client, call, respond, wait } = createPair();
  call();
  respond();
  wait(100);
  server.isSilent = true;
  call();
  wait(5);
  expect([client.isTrusted, client.isDead]).toEqual([false, false]);
  wait(15);
  expect(client.isDead).toBe(true);
});

test("there is no ping without calls, or while messages flow", () => {
  const { server, call, respond, wait } = createPair();
  call();
  for (let n = 0; n < 100; n++) {
    respond();
    wait(5);
  }
  server.calls = 0;
  wait(1000);
  expect(server.pings).toBe(0);
});
