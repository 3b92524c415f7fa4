import type { WireRequest, WireResponse } from "../../../client/src/index.ts";
import type { Fields, ProtocolName, WireKind } from "./call.ts";

/**
 * The inspector's page can borrow a channel of the app, so that its calls meet the same mocks and custom `fetch`. They
 * talk on a `BroadcastChannel`, which only one origin in one browser shares. Each app also holds a shared lock
 * of this name, which tells the page how many answers to wait for.
 */
export const RELAY_NAME = "protolane-inspector";

/** The page asks who has such a channel. Offers, and then the call, go over the `BroadcastChannel` named `line`. */
export interface Wanted {
  baseUrl: string;
  wire: WireKind;
  /** A channel of this protocol is preferred, but a wire carries any. */
  protocol: ProtocolName;
  line: string;
}

/** Every app that made an offer hears `open`, and all but the `lender` hang up. No `frame` means the request's end. */
export type ToApp =
  | {
      type: "open";
      lender: string;
      request: Pick<WireRequest, "url" | "method" | "text" | "readMaxBytes">;
      header: Fields;
    }
  | { type: "frame"; frame?: Uint8Array<ArrayBuffer> }
  | { type: "read" }
  | { type: "abort" };

export type ToPage =
  | { type: "decline" }
  | { type: "offer"; lender: string; source: string }
  | { type: "response"; header: Fields; http: WireResponse["http"] }
  | { type: "chunk"; chunk?: Uint8Array }
  | { type: "failure"; code: number; message: string };
