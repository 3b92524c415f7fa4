import { createChannel } from "protolane";
import { webSocket } from "protolane/websocket";
import { createGuideClient } from "./guide.proto";
import { tour } from "./tour";

tour(createGuideClient(createChannel({ baseUrl: "/api", duplex: webSocket() })));
