import { expect, test } from "vitest";
import { isSecretField, isSecretHeader, maskText } from "./credentials.ts";
import { blankSecrets, tokenize } from "./tokens.ts";

const jwt = "eyJhbGciOiJub25lIn0.eyJzdWIiOiJtZSJ9.c2ln";
const words = (text) => text.split(" ");

test("fields are told by their names, in any spelling", () => {
  const secret = words(
    "password new_password clientSecret token accessToken id_token apiKey API_KEY privateKey jwt sessionId otp",
  );
  expect(secret.filter((name) => !isSecretField(name))).toEqual([]);
  expect(
    words("pageToken next_page_token maxTokens tokenCount key author footprint name").filter(isSecretField),
  ).toEqual([]);
});

test("metadata is told by its name or its value", () => {
  const secret = words(
    "authorization proxy-authorization cookie set-cookie x-api-key x-goog-api-key x-auth x-csrf x-session x-token-bin",
  );
  expect(secret.filter((name) => !isSecretHeader([name, "1"]))).toEqual([]);
  expect([jwt, "Bearer x", "basic dTpw"].filter((value) => !isSecretHeader(["x-who", value]))).toEqual([]);
  expect(
    words("x-tenant content-type idempotency-key x-request-id").filter((name) => isSecretHeader([name, "1"])),
  ).toEqual([]);
});

test.each([
  [
    '{"credentials": {"user": "a", "codes": [1, "b"]}, "n": 2}',
    '{"credentials": {"user": "", "codes": [0, ""]}, "n": 2}',
  ],
  [`{"note": "see ${jwt}", "labels": {"api-key": "k"}}`, '{"note": "", "labels": {"api-key": ""}}'],
  ['{"password": "a\\", \\"b", "hasSecret": true}', '{"password": "", "hasSecret": true}'],
  ["{ password: 'a b', token: c, id: d }", '{ password: "", token: "", id: d }'],
  ['{"password": "a" "name": "b"}', '{"password": "" "name": "b"}'],
])("credentials are emptied in %s", (text, blanked) => {
  expect(blankSecrets(text, new Set())).toBe(blanked);
});

test("tokens add up to their text, however broken or large", () => {
  for (const text of ['"a\\', "'\"\n\\ {]:,🦀", JSON.stringify({ a: "x\n".repeat(2e6) })]) {
    expect(tokenize(text, new Set()).reduce((all, token) => all + token.text, "") === text).toBe(true);
  }
});

test("an error that quotes a credential is masked", () => {
  const header = [["authorization", "Bearer opensesame"]];
  expect(maskText(`opensesame has expired, as has ${jwt}`, header)).toBe("•••••••• has expired, as has ••••••••");
});
