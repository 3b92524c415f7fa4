import { Code, ConnectError, type ServiceImpl } from "@connectrpc/connect";
import type { Point, RouteGuide, RouteNote } from "../proto/route_guide.proto";
import { metresBetween } from "../shared/geo.ts";
import { Queue } from "../shared/queue.ts";
import { sleep } from "../shared/sleep.ts";
import { landmarks } from "./landmarks.ts";

export const routeGuide: ServiceImpl<typeof RouteGuide> = {
  getFeature: (point) => nearest(point, 250_000) ?? { location: point },

  async *listFeatures({ lo, hi }, { signal }) {
    if (!lo || !hi) throw new ConnectError("A rectangle needs both corners, lo and hi.", Code.InvalidArgument);
    for (const landmark of landmarks) {
      const { latitude, longitude } = landmark.location;
      if (!between(latitude, lo.latitude, hi.latitude) || !between(longitude, lo.longitude, hi.longitude)) continue;
      yield landmark;
      // Slow enough to watch.
      await sleep(90, signal);
    }
  },

  async recordRoute(points) {
    const startedAt = Date.now();
    const passed = new Set<string>();
    let pointCount = 0;
    let distance = 0;
    let previous: Point | undefined;
    for await (const point of points) {
      const landmark = nearest(point, 75_000);
      if (landmark) passed.add(landmark.name);
      distance += Math.round(metresBetween(previous ?? point, point));
      previous = point;
      pointCount++;
    }
    return {
      pointCount,
      featureCount: passed.size,
      distance,
      elapsedTime: Math.round((Date.now() - startedAt) / 1000),
    };
  },

  async *routeChat(notes, { signal }) {
    // A BroadcastChannel joins the calls in one Node process, and also the mocks in a browser's tabs.
    const room = new BroadcastChannel("route-chat");
    const heard = new Queue<RouteNote>();
    room.onmessage = ({ data }) => heard.push(data);
    signal.addEventListener("abort", () => heard.end());

    async function speak(): Promise<void> {
      for await (const note of notes) {
        room.postMessage(note);
        heard.push(note);
      }
    }
    const speaking = speak();
    const leave = (): void => heard.end();
    speaking.then(leave, leave);
    try {
      yield* heard;
      await speaking;
    } finally {
      room.close();
    }
  },
};

function nearest(point: Point, withinMetres: number): (typeof landmarks)[number] | undefined {
  return landmarks
    .map((landmark) => ({ landmark, metres: metresBetween(point, landmark.location) }))
    .filter(({ metres }) => metres <= withinMetres)
    .sort((a, b) => a.metres - b.metres)[0]?.landmark;
}

function between(value: number, a: number, b: number): boolean {
  return Math.min(a, b) <= value && value <= Math.max(a, b);
}
