// What generated code imports. It is not for people, and it only ever grows: `protolane generate` output is stored.
export type { JsonObject, Message } from "@bufbuild/protobuf";
export type { GenEnum, GenExtension, GenFile, GenMessage, GenService } from "@bufbuild/protobuf/codegenv2";
export type { Client } from "@connectrpc/connect";
export { bindJsonService, bindService, type Channel } from "../../client/src/index.ts";
export * from "../../codec/src/index.ts";
export { awaitable } from "./awaitable.ts";
export {
  enumDesc,
  extDesc,
  fileDesc,
  messageDesc,
  renameFile,
  renameMembers,
  serviceDesc,
} from "./descriptors.ts";
