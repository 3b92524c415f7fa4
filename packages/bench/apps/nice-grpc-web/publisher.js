import { createChannel, createClient } from "nice-grpc-web";
import { PublisherDefinition } from "../../.generated/ts-proto/google/pubsub/v1/pubsub.ts";

globalThis.publisher = createClient(PublisherDefinition, createChannel("/"));
