import { createChannel } from "protolane";
import { grpc } from "protolane/node";
import { createGuideClient } from "./guide.proto";

export const guide = createGuideClient(createChannel({ baseUrl: "http://localhost:50051", protocol: grpc() }));
