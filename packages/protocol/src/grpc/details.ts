import { fromByteString, toByteString } from "../shared/bytes.ts";
import { valuesOf } from "../shared/wire-fields.ts";

/** An error detail, as `ConnectError.findDetails` expects it. */
export interface Detail {
  type: string;
  value: Uint8Array;
}

/** The details in `grpc-status-details-bin`, which holds a `google.rpc.Status`. Damaged ones are left out. */
export function parseDetails(base64: string): Detail[] {
  try {
    return valuesOf(fromByteString(atob(base64)), 3).flatMap((any) =>
      valuesOf(any, 1).map((typeUrl) => ({
        type: toByteString(typeUrl).split("/").pop() as string,
        value: valuesOf(any, 2)[0] ?? new Uint8Array(),
      })),
    );
  } catch {
    return [];
  }
}
