import { createChannel } from "protolane";
import { webSocket } from "protolane/websocket";
import { createGuideClient } from "./gen/guide_pb.js";
import { tour } from "./tour";

tour(createGuideClient(createChannel({ baseUrl: "/api", duplex: webSocket() })));
