export { SecretSchema } from "../../.generated/es/google/cloud/secretmanager/v1/resources_pb.js";
export {
  AddSecretVersionRequestSchema,
  CreateSecretRequestSchema,
} from "../../.generated/es/google/cloud/secretmanager/v1/service_pb.js";
export {
  ListTopicsRequestSchema,
  PublishRequestSchema,
  PubsubMessageSchema,
  TopicSchema,
  UpdateTopicRequestSchema,
} from "../../.generated/es/google/pubsub/v1/pubsub_pb.js";
export { BadRequestSchema } from "../../.generated/es/google/rpc/error_details_pb.js";
export { EventsSchema, FeaturesSchema, MapsSchema } from "../../.generated/es/shapes_pb.js";
