import { createChannel } from "protolane";
import { webSocket } from "protolane/websocket";
import { createGuideClient } from "./guide.proto";

export const guide = createGuideClient(createChannel({ baseUrl: "/api", duplex: webSocket() }));
