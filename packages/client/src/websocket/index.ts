export { type WebSocketOptions, webSocket } from "./web-socket.ts";
