import { createPublisherClient } from "google-proto-files/google/pubsub/v1/pubsub.proto";
import { createChannel } from "protolane";

globalThis.publisher = createPublisherClient(createChannel({ baseUrl: "/" }));
