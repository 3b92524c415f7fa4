import { createClient } from "@connectrpc/connect";
import { createGrpcWebTransport } from "@connectrpc/connect-web";
import { SecretManagerService } from "../../.generated/es/google/cloud/secretmanager/v1/service_pb.js";
import { Publisher } from "../../.generated/es/google/pubsub/v1/pubsub_pb.js";

export * from "./schemas.js";

const transport = createGrpcWebTransport({ baseUrl: "/" });
export const publisher = createClient(Publisher, transport);
export const secrets = createClient(SecretManagerService, transport);
