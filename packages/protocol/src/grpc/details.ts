import { fromByteString, toByteString } from "../shared/bytes.ts";

/** An error detail, as `ConnectError.findDetails` expects it. */
interface Detail {
  type: string;
  value: Uint8Array;
}

/** The values of one length-delimited field of a protobuf message, up to the first damage. */
function valuesOf(message: Uint8Array, field: number): Uint8Array[] {
  const values: Uint8Array[] = [];
  let at = 0;
  function varint(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = message[at++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  }
  while (at < message.length) {
    const tag = varint();
    const wireType = tag & 7;
    const number = wireType === 1 ? 8 : wireType === 5 ? 4 : varint();
    const start = at;
    if (wireType) at += number;
    if (tag === field * 8 + 2 && at <= message.length) values.push(message.subarray(start, at));
  }
  return values;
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
