export { Code, ConnectError } from "@connectrpc/connect";
