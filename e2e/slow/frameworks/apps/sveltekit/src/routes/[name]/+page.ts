import { ConnectError, createChannel } from "protolane";
import { createGuideClient } from "../../lib/guide.proto";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params }) => {
  const guide = createGuideClient(createChannel({ baseUrl: "/api", fetch }));
  try {
    return { text: (await guide.getPlace({ name: params.name })).name };
  } catch (error) {
    return { text: ConnectError.from(error).message };
  }
};
