/** What people put where it does not belong. Each is made anew, since a call may keep or change it. */
const oddities = () => [
  ...[
    undefined,
    null,
    true,
    false,
    0,
    -0,
    1,
    1.5,
    -1,
    2 ** 31,
    2 ** 32,
    2 ** 53,
    1e39,
    Number.NaN,
    Number.POSITIVE_INFINITY,
  ],
  ...[0n, 7n, -1n, 2n ** 63n, 2n ** 64n],
  ...[
    "",
    "0",
    "1",
    "-1",
    "01",
    " 1",
    "1e2",
    "1.0",
    "0x10",
    "NaN",
    "-Infinity",
    "true",
    "text",
    "\ud800",
    "YQ",
    "a_b",
    "aB,c",
  ],
  ...["1.5s", "-0.000000001s", "1.0000000001s", "2020-02-30T24:00:00.5+01:00", "0000-01-01T00:00:00Z", "NULL_VALUE"],
  ...[
    [],
    [1, 2],
    [null],
    ["a"],
    [{}],
    {},
    { a: 1 },
    { "01": 1, 1: 1 },
    { case: "none", value: 1 },
    { case: undefined },
  ],
  ...[new Date(0), new Map([["a", 1]]), new Uint8Array(), Uint8Array.of(1), { $typeName: "other.Type" }, () => {}],
];

/** Every place in a value, as its holder and its key. */
function placesIn(holder, key) {
  const value = holder[key];
  const isOpen = typeof value === "object" && value !== null && !(value instanceof Uint8Array);
  return [
    [holder, key],
    ...(isOpen
      ? Object.keys(value)
          .filter((name) => name !== "$unknown")
          .flatMap((name) => placesIn(value, name))
      : []),
  ];
}

/** Makes one mistake somewhere in a value, and gives the value. With `onlyGaps`, the mistake is that something is missing. */
export function spoil(value, below, onlyGaps) {
  const root = { value };
  const pick = (items) => items[below(items.length)];
  const [holder, key] = pick(placesIn(root, "value"));
  const [otherHolder, otherKey] = pick(placesIn(root, "value"));
  const kind = onlyGaps ? pick([0, 3]) : below(10);
  if (kind === 0 && !Array.isArray(holder)) delete holder[key];
  else if (kind === 1) holder[key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)] = holder[key];
  else if (kind === 2 && typeof otherHolder[otherKey] !== "object") holder[key] = otherHolder[otherKey];
  else if (kind === 3) holder[key] = pick([undefined, null]);
  else holder[key] = pick(oddities());
  return root.value;
}
