import { expect, test } from "vitest";
import { Sender } from "ws";
import { seeded } from "../../../../../testing/random-message.ts";
import { FrameReader, frameHeader, Opcode } from "./frames.ts";

const sizes = [0, 1, 3, 125, 126, 127, 65_535, 65_536, 70_001];

test.each([1, 2, 3, 4, 5])("it reads what ws writes, in fragments and between pings, cut anywhere: seed %i", (seed) => {
  const random = seeded(seed);
  const below = (limit) => Math.floor(random() * limit);
  const bytesOf = (size) => Buffer.from(Uint8Array.from({ length: size }, () => below(256)));
  const sent = { messages: [], pings: [] };
  const wire = [];
  const write = (data, opcode, fin) => wire.push(...Sender.frame(data, { opcode, fin, mask: true, readOnly: true }));
  for (let n = 0; n < 20; n++) {
    const fragments = Array.from({ length: 1 + below(3) }, () => bytesOf(sizes[below(sizes.length)]));
    for (const [index, fragment] of fragments.entries()) {
      write(fragment, index === 0 ? Opcode.Binary : Opcode.Continuation, index === fragments.length - 1);
      const ping = bytesOf(sizes[below(4)]);
      write(ping, Opcode.Ping, true);
      sent.pings.push(ping.toString("hex"));
    }
    sent.messages.push(Buffer.concat(fragments).toString("hex"));
  }

  const seen = { messages: [], pings: [] };
  const pieces = [];
  const reader = new FrameReader({
    data(piece, _isBinary, isLast) {
      pieces.push(piece);
      if (isLast) seen.messages.push(Buffer.concat(pieces.splice(0)).toString("hex"));
    },
    control: (_opcode, payload) => seen.pings.push(payload.toString("hex")),
    violation: expect.fail,
  });
  const bytes = Buffer.concat(wire);
  for (let at = 0, step = 0; at < bytes.length; at += step) {
    step = 1 + below(random() < 0.9 ? 9 : 5000);
    reader.push(bytes.subarray(at, at + step));
  }
  expect(seen).toEqual(sent);
});

test.each(sizes)("the header of %i bytes is that of ws", (size) => {
  const [header] = Sender.frame(Buffer.alloc(size), { opcode: Opcode.Binary, fin: true, mask: false });
  expect(frameHeader(Opcode.Binary, size)).toEqual(header);
});
