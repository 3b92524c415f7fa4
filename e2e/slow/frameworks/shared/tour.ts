import type { createGuideClient } from "./guide.proto";

type Guide = ReturnType<typeof createGuideClient>;
type Place = Awaited<ReturnType<Guide["getPlace"]>>;

/** Shows each field with its type, and so also what a serialiser has made of it. */
export function describe({ $typeName: _, name, visitors, photo, opened, ...others }: Place): string {
  const types = `${typeof visitors} ${photo.constructor.name}(${Object.values(photo)}) ${typeof opened?.seconds}`;
  return `${name}: ${types} ${Object.keys(others)}`;
}

function show(id: string, text: string): void {
  const line = document.getElementById(id) ?? document.body.appendChild(document.createElement("p"));
  Object.assign(line, { id, textContent: text });
}

/**
 * Makes the browser's calls, and shows the message that the server has `handed` over. The test's backend ends no stream, so
 * each message that shows has come live.
 */
export function tour(guide: Guide, handed?: Place): void {
  if (handed) show("handed", describe(handed));
  async function* questions() {
    yield { name: "Chat" };
    await new Promise(() => {});
  }
  async function follow(id: string, places: AsyncIterable<Place>): Promise<void> {
    for await (const place of places) show(id, place.name);
  }
  const calls = {
    unary: guide.getPlace({ name: "Browser" }).then((place) => show("unary", describe(place))),
    stream: follow("stream", guide.watchPlace({ name: "Stream" })),
    chat: follow("chat", guide.chat(questions())),
  };
  for (const [id, call] of Object.entries(calls)) call.catch((error) => show(id, `${error}`));
}
