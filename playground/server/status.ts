import { create } from "@bufbuild/protobuf";
import { type Any, AnySchema, anyPack } from "@bufbuild/protobuf/wkt";
import { Code, ConnectError } from "@connectrpc/connect";
import { Metadata, type StatusObject } from "@grpc/grpc-js";
import { StatusCodec } from "google/rpc/status.proto";

export function toHeaders(metadata: Metadata): Headers {
  const headers = new Headers();
  for (const [name, values] of Object.entries(metadata.toJSON())) {
    for (const value of values) headers.append(name, typeof value === "string" ? value : value.toString("base64"));
  }
  return headers;
}

/** What a method threw, as a gRPC status. Details travel in a trailer, as a `google.rpc.Status`. */
export function toStatus(reason: unknown): StatusObject {
  const { code, rawMessage: message, details } = ConnectError.from(reason, Code.Internal);
  const metadata = new Metadata();
  if (details.length > 0) {
    const status = StatusCodec.encode({ code, message, details: details.map(toAny) });
    metadata.set("grpc-status-details-bin", Buffer.from(status));
  }
  return { code: code as number, details: message, metadata };
}

function toAny(detail: ConnectError["details"][number]): Any {
  return "desc" in detail
    ? anyPack(detail.desc, create(detail.desc, detail.value))
    : create(AnySchema, { typeUrl: `type.googleapis.com/${detail.type}`, value: detail.value });
}
