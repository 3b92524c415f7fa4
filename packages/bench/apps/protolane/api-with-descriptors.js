import { createClient } from "@connectrpc/connect";
import { SecretManagerService } from "google-proto-files/google/cloud/secretmanager/v1/service.proto";
import { Publisher } from "google-proto-files/google/pubsub/v1/pubsub.proto";
import { createChannel } from "protolane";
import { toTransport } from "protolane/connect";

export * from "./schemas.js";

const transport = toTransport(createChannel({ baseUrl: "/" }));
export const publisher = createClient(Publisher, transport);
export const secrets = createClient(SecretManagerService, transport);
