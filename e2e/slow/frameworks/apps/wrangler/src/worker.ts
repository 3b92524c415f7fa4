import { createChannel } from "protolane";
import { createGuideClient } from "./gen/guide_pb.js";
import { describe } from "./tour";

const guide = createGuideClient(createChannel({ baseUrl: "http://localhost:8080/api" }));

export default {
  async fetch(): Promise<Response> {
    const place = await guide.getPlace({ name: "Server" });
    const html = `<!doctype html><p id="server">${describe(place)}</p><script type="module" src="/page.js"></script>`;
    return new Response(html, { headers: { "content-type": "text/html" } });
  },
};
