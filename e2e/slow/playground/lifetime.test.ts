import { once } from "node:events";
import { connect } from "node:net";
import { expect } from "@playwright/test";
import { figure, pick, places, test } from "../../playground/fixtures.ts";
import { startPlayground } from "../../playground/servers.ts";

async function listens(port: number) {
  const socket = connect(port, "127.0.0.1");
  try {
    await once(socket, "connect");
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

test("two checkouts' playgrounds run at once, and each takes its gRPC server with it when it stops", async ({
  page,
}) => {
  const playgrounds = await Promise.all([startPlayground(), startPlayground()]);
  try {
    const portOf = (playground) => Number(/gRPC: +127\.0\.0\.1:(\d+)/.exec(playground.output())?.[1]);
    await expect.poll(() => playgrounds.every(portOf)).toBe(true);
    const ports = playgrounds.map(portOf);
    expect(ports[0]).not.toBe(ports[1]);

    for (const [index, playground] of playgrounds.entries()) {
      expect(await listens(ports[index])).toBe(true);
      await page.goto(`${playground.url}#/look-up`);
      await pick(page, places.paris);
      await expect(figure(page, "Nearest landmark")).toHaveText("Eiffel Tower");
      await page.goto("about:blank");
      await playground.stop();
      expect(await listens(ports[index])).toBe(false);
    }
  } finally {
    await Promise.all(playgrounds.map((playground) => playground.stop()));
  }
});
