import type { JsonValue } from "@bufbuild/protobuf";
import type { FieldMask } from "@bufbuild/protobuf/wkt";
import { expected } from "../../shared.ts";
import { snakeCase } from "../names.ts";
import { checkDepth, type JsonReader } from "../read/reader.ts";
import { givenWellKnown, type JsonWriter, tagged } from "../write/writer.ts";

const FIELD_MASK = "google.protobuf.FieldMask";

function pathToJson(path: string): string {
  const camel = path.replace(/_+(.?)/gs, (_, letter: string) => letter.toUpperCase());
  if (snakeCase(camel) === path) return camel;
  throw new Error(`the path "${path}" cannot be told from its lowerCamelCase form; write it in snake_case`);
}

export function fieldMaskToJson(writer: JsonWriter, message: unknown): JsonValue {
  const paths = givenWellKnown<FieldMask>(writer, message, FIELD_MASK)?.paths.map(pathToJson).join();
  return tagged(writer, "mask", paths ?? "");
}

export function fieldMaskFromJson(reader: JsonReader, json: unknown): FieldMask {
  checkDepth(reader);
  if (typeof json !== "string" || json.includes("_")) expected("a string of paths in lowerCamelCase", json);
  return { $typeName: FIELD_MASK, paths: json ? snakeCase(json).split(",") : [] };
}
