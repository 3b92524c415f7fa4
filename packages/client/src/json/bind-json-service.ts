import type { JsonDecoder, JsonEncoder } from "../../../codec/src/index.ts";
import { bindService } from "../bind-service.ts";
import type { MethodSpec } from "../call/method-spec.ts";
import { type Channel, settingsOf } from "../channel.ts";
import { grpcWeb } from "../protocols/grpc-web/index.ts";
import { grpcWebJson } from "../protocols/grpc-web/json.ts";
import { type JsonMethod, jsonSpec } from "./json-spec.ts";

type GeneratedMethod = Partial<Pick<MethodSpec, "name" | "methodKind" | "idempotency">> & {
  request: JsonEncoder;
  response: JsonDecoder;
  http?: JsonMethod["http"];
};

/** Makes a client whose messages travel as ProtoJSON, from what generated code knows about a service. */
export function bindJsonService(
  channel: Channel,
  typeName: string,
  methods: Record<string, GeneratedMethod>,
): ReturnType<typeof bindService> {
  const settings = settingsOf(channel);
  const { types, protocol } = settings;
  const specs = Object.entries(methods).map(([localName, method]) => [localName, jsonSpec(method, types)] as const);
  const forJson = protocol === grpcWeb ? ({ ...settings, protocol: grpcWebJson } as unknown as Channel) : channel;
  return bindService(forJson, typeName, Object.fromEntries(specs));
}
