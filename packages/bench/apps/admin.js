// An admin page's data layer, written as protobuf-es's guide has it. `@api` is each library's own api.js.

import {
  AddSecretVersionRequestSchema,
  BadRequestSchema,
  CreateSecretRequestSchema,
  ListTopicsRequestSchema,
  PublishRequestSchema,
  PubsubMessageSchema,
  publisher,
  SecretSchema,
  secrets,
  TopicSchema,
  UpdateTopicRequestSchema,
} from "@api";
import { clone, create, equals, fromJson, toJson, toJsonString } from "@bufbuild/protobuf";
import { durationFromMs, FieldMaskSchema, timestampDate, timestampFromDate } from "@bufbuild/protobuf/wkt";
import { ConnectError } from "@connectrpc/connect";

async function listTopics(project) {
  const { topics } = await publisher.listTopics(create(ListTopicsRequestSchema, { project, pageSize: 50 }));
  return topics.map((topic) => toJson(TopicSchema, topic));
}

async function setRetention(topic, days) {
  const changed = clone(TopicSchema, topic);
  changed.messageRetentionDuration = durationFromMs(days * 86_400_000);
  if (equals(TopicSchema, topic, changed)) return topic;
  const updateMask = create(FieldMaskSchema, { paths: ["message_retention_duration"] });
  return publisher.updateTopic(create(UpdateTopicRequestSchema, { topic: changed, updateMask }));
}

function publish(topic, text) {
  const message = create(PubsubMessageSchema, { data: new TextEncoder().encode(text), attributes: { from: "admin" } });
  return publisher.publish(create(PublishRequestSchema, { topic, messages: [message] }));
}

async function importSecret(parent, secretId, json, data, expiry) {
  const secret = fromJson(SecretSchema, json, { ignoreUnknownFields: true });
  secret.expiration = { case: "expireTime", value: timestampFromDate(expiry) };
  try {
    const made = await secrets.createSecret(create(CreateSecretRequestSchema, { parent, secretId, secret }));
    await secrets.addSecretVersion(create(AddSecretVersionRequestSchema, { parent: made.name, payload: { data } }));
    return `${timestampDate(made.createTime).toISOString()} ${toJsonString(SecretSchema, made, { prettySpaces: 2 })}`;
  } catch (error) {
    const [details] = ConnectError.from(error).findDetails(BadRequestSchema);
    return details?.fieldViolations.map(({ field, description }) => `${field}: ${description}`).join("\n");
  }
}

globalThis.admin = { listTopics, setRetention, publish, importSecret };
