export { type WebSocketOptions, webSocket } from "../wires/websocket/web-socket.ts";
