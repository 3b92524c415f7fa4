import fc from "fast-check";
import { expect, test } from "vitest";
import { formatTimeout, parseTimeout } from "./timeout.ts";

test.each([
  [-5, "1m"],
  [0.2, "1m"],
  [99_999_999, "99999999m"],
  [99_999_999.5, "100000S"],
  [1e11, "1666667M"],
  [1e13, "2777778H"],
  [Number.MAX_SAFE_INTEGER, undefined],
  [Infinity, undefined],
  [NaN, undefined],
])("%d ms is written as %s", (ms, expected) => {
  expect(formatTimeout(ms)).toBe(expected);
});

test("what is written reads back as no less", () => {
  const property = fc.property(fc.double({ min: 0, max: 3e14, noNaN: true }), (ms) => {
    expect(parseTimeout(formatTimeout(ms))).toBeGreaterThanOrEqual(ms);
  });
  fc.assert(property, { seed: 1 });
});

test("units below a millisecond are read, and malformed values are not", () => {
  expect(["2000u", "3000000n"].map(parseTimeout)).toEqual([2, 3]);
  for (const value of ["", "5", "5s", "1.5S", "-1S", "123456789m"]) expect(parseTimeout(value)).toBeUndefined();
});
