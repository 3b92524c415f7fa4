"use client";

import { create, toBinary } from "@bufbuild/protobuf";
import { DateSchema } from "google/type/date.proto";

export default function Schema() {
  return <p>{`Bytes: ${toBinary(DateSchema, create(DateSchema, { day: 9 }))}`}</p>;
}
