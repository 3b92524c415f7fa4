import { create, toJson } from "@bufbuild/protobuf";
import { ErrorInfoSchema } from "google/rpc/error_details.proto";
import { ReasonSchema } from "./reason.proto";

const info = create(ErrorInfoSchema, { reason: "CLOSED" });

export default defineEventHandler(() => toJson(ReasonSchema, create(ReasonSchema, { info })));
