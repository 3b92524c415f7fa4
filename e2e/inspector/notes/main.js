// An app with a client of every protocol and encoding. Tests make its calls through `app`.
import { createClient } from "@connectrpc/connect";
import { createConnectTransport } from "@connectrpc/connect-web";
import { anyTypes, createChannel } from "protolane";
import { connect, toTransport } from "protolane/connect";
import { rest } from "protolane/rest";
import { createNotesClient, createNotesJsonClient, file_notes, Notes } from "./notes.proto";

const baseUrl = "/api";
const headers = { "x-api-key": "opensesame", "x-branch": "harbour" };
const types = anyTypes(file_notes);
const channel = (protocol, options) => createChannel({ baseUrl, headers, types, protocol, ...options });
const connectWeb = (options) => createClient(Notes, createConnectTransport({ baseUrl, ...options }));

globalThis.app = {
  clients: {
    grpcWebJson: () => createNotesJsonClient(channel()),
    grpcWebTextJson: () => createNotesJsonClient(channel(undefined, { format: "text" })),
    connect: () => createNotesClient(channel(connect())),
    connectJson: () => createNotesJsonClient(channel(connect())),
    connectGet: () => createNotesClient(channel(connect({ get: true }))),
    connectTransport: () => createClient(Notes, toTransport(channel(connect()))),
    rest: () => createNotesJsonClient(channel(rest(), { baseUrl: "/api?key=querysecret" })),
    restPrefixed: () => createNotesJsonClient(channel(rest({ metadata: "prefixed" }))),
    restTransport: () => createClient(Notes, toTransport(channel(rest()))),
    connectWeb: () => connectWeb(),
    connectWebBinary: () => connectWeb({ useBinaryFormat: true }),
    connectWebGet: () => connectWeb({ useHttpGet: true }),
    connectWebBinaryGet: () => connectWeb({ useHttpGet: true, useBinaryFormat: true }),
  },
};
