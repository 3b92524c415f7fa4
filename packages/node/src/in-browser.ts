// What a bundler takes for "protolane/node" when it builds for a browser. The Vite plugin knows this file by its name.

function refuse(): never {
  throw new Error(
    'protolane/node was imported in a browser, which cannot speak native gRPC. Import it only in code for the server, and call the gateway from the page: createChannel({ baseUrl: "/" }).',
  );
}

export const grpc: never = refuse();
