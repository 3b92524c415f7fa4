/** The values of one length-delimited field of a protobuf message, up to the first damage. */
export function valuesOf(message: Uint8Array, field: number): Uint8Array[] {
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
