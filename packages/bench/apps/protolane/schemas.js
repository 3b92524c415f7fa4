export { SecretSchema } from "google-proto-files/google/cloud/secretmanager/v1/resources.proto";
export {
  AddSecretVersionRequestSchema,
  CreateSecretRequestSchema,
} from "google-proto-files/google/cloud/secretmanager/v1/service.proto";
export {
  ListTopicsRequestSchema,
  PublishRequestSchema,
  PubsubMessageSchema,
  TopicSchema,
  UpdateTopicRequestSchema,
} from "google-proto-files/google/pubsub/v1/pubsub.proto";
export { BadRequestSchema } from "google-proto-files/google/rpc/error_details.proto";
export { EventsSchema, FeaturesSchema, MapsSchema } from "../../proto/shapes.proto";
