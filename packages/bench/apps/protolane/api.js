import { createSecretManagerServiceClient } from "google-proto-files/google/cloud/secretmanager/v1/service.proto";
import { createPublisherClient } from "google-proto-files/google/pubsub/v1/pubsub.proto";
import { createChannel } from "protolane";

export * from "./schemas.js";

const channel = createChannel({ baseUrl: "/" });
export const publisher = createPublisherClient(channel);
export const secrets = createSecretManagerServiceClient(channel);
