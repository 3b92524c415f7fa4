import { GrpcWebFetchTransport } from "@protobuf-ts/grpcweb-transport";
import { PublisherClient } from "../../.generated/protobuf-ts-small/google/pubsub/v1/pubsub.client.ts";

globalThis.publisher = new PublisherClient(new GrpcWebFetchTransport({ baseUrl: "/", format: "binary" }));
