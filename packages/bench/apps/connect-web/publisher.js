import { createClient } from "@connectrpc/connect";
import { createGrpcWebTransport } from "@connectrpc/connect-web";
import { Publisher } from "../../.generated/es/google/pubsub/v1/pubsub_pb.js";

globalThis.publisher = createClient(Publisher, createGrpcWebTransport({ baseUrl: "/" }));
