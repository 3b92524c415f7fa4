import { createChannel } from "protolane";
import { createGuideClient } from "./guide.proto";
import { describe } from "./tour";

const guide = createGuideClient(createChannel({ baseUrl: "http://localhost:8080/api" }));

export default {
  async fetch(request: Request, env: { ASSETS: { fetch: typeof fetch } }): Promise<Response> {
    const [page, place] = await Promise.all([env.ASSETS.fetch(request.url), guide.getPlace({ name: "Server" })]);
    const html = (await page.text()).replace("SERVER", () => describe(place));
    return new Response(html, { headers: { "content-type": "text/html" } });
  },
};
