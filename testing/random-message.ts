import { create, ScalarType } from "@bufbuild/protobuf";
import { isWrapperDesc } from "@bufbuild/protobuf/wkt";

/** Numbers in [0, 1) from a seed, by xorshift. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

const required = 3;
const words = [
  "",
  "a",
  "__proto__",
  "constructor",
  "\ufeffbom",
  "é",
  "倉庫",
  "\u007f\u0080\u07ff\u0800\ud7ff\ue000\uffff",
  "🦀",
  "\0",
  "x".repeat(47),
  "y".repeat(130),
];

/** Makes init objects for any schema, with values that lean to the edges. `tame` leaves out those on which old versions of protobuf-es fail. */
export function createRandom(seed, { tame } = {}) {
  const next = seeded(seed);
  const below = (limit) => Math.floor(next() * limit);
  const pick = (items) => items[below(items.length)];
  const some = (make) => Array.from({ length: below(4) }, make);

  function bits(width) {
    const noise = (BigInt(below(2 ** 32)) << 32n) | BigInt(below(2 ** 32));
    const power = 1n << BigInt(below(width + 1));
    return pick([0n, -1n, power, power - 1n, -power, noise % power]);
  }

  const float = () =>
    pick([0, tame ? 0 : -0, 1.5, Number.NaN, Number.POSITIVE_INFINITY, (next() - 0.5) * 10 ** (below(60) - 30)]);
  const text = () => some(() => pick(tame ? words.filter((word) => !/proto|bom/.test(word)) : words)).join("");

  function scalar(type, asString) {
    const name = ScalarType[type];
    if (name === "BOOL") return next() < 0.5;
    if (name === "STRING") return text();
    if (name === "BYTES") return Uint8Array.from({ length: pick([0, 1, 5, 200]) }, () => below(256));
    if (name === "FLOAT") return Math.fround(float());
    if (name === "DOUBLE") return float();
    const width = Number(name.slice(-2));
    const value = /^(UINT|FIXED)/.test(name) ? BigInt.asUintN(width, bits(width)) : BigInt.asIntN(width, bits(width));
    return width === 32 ? Number(value) : asString ? `${value}` : value;
  }

  const jsonObject = (depth) => Object.fromEntries(some(() => [text(), json(depth + 1)]));
  const json = (depth) =>
    pick(
      [() => null, next, text, () => next() < 0.5, () => some(() => json(depth + 1)), () => jsonObject(depth)].slice(
        0,
        depth > 3 ? 4 : 6,
      ),
    )();

  function value(field, depth) {
    if (field.enum) return field.enum.open && next() < 0.2 ? scalar(ScalarType.INT32) : pick(field.enum.values).number;
    if (!field.message) return scalar(field.scalar, field.longAsString);
    if (field.message.typeName === "google.protobuf.Struct" && field.parent.typeName !== "google.protobuf.Value") {
      return jsonObject(depth);
    }
    if (isWrapperDesc(field.message) && field.fieldKind === "message" && !field.oneof) {
      return scalar(field.message.fields[0].scalar);
    }
    const nested = init(field.message, depth + 1);
    // An init object may hold whole messages too.
    return next() < 0.3 ? create(field.message, nested) : nested;
  }

  function member(element, depth) {
    if (element.kind === "oneof") {
      const field = pick(element.fields);
      return { case: field.localName, value: value(field, depth) };
    }
    if (element.fieldKind === "list") return some(() => value(element, depth));
    if (element.fieldKind === "map")
      return Object.fromEntries(some(() => [scalar(element.mapKey), value(element, depth)]));
    return value(element, depth);
  }

  const nanos = () => below(1000) * pick([0, 1, 1e3, 1e6]);
  /** By chance alone, these would hardly ever have a form in JSON. */
  const sensible = {
    "google.protobuf.Timestamp": () => ({ seconds: BigInt(below(315537897600) - 62135596800), nanos: nanos() }),
    "google.protobuf.Duration": () =>
      pick([
        { seconds: BigInt(below(1e9)), nanos: nanos() },
        { seconds: -BigInt(below(2)), nanos: -nanos() || 0 },
      ]),
    "google.protobuf.FieldMask": () => ({ paths: some(() => pick(["a", "display_name", "a.b_c", "a1_b"])) }),
    "google.protobuf.Any": () => ({}),
    "google.protobuf.Value": () => ({ kind: { case: "stringValue", value: text() } }),
  };

  function init(schema, depth = 0) {
    if (sensible[schema.typeName] && next() < 0.8) return sensible[schema.typeName]();
    const chance = [0.7, 0.4, 0.2][depth] ?? 0;
    const chosen = schema.members.filter((element) => element.presence === required || next() < chance);
    // Without a prototype, since protobuf-es would take `hasOwnProperty` from it for a field of that name.
    return Object.assign(
      Object.create(null),
      Object.fromEntries(chosen.map((element) => [element.localName, member(element, depth)])),
    );
  }

  return { init, below };
}
