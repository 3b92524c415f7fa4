import { runSuite } from "./suite.ts";

export default {
  async fetch(_, { BASE_URL, BINDING }) {
    return Response.json(await runSuite({ baseUrl: BASE_URL, fetch: BINDING }));
  },
};
