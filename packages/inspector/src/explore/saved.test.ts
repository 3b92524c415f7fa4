import { expect, test } from "vitest";
import { loadRequest, saveRequest } from "./saved.ts";

const method = "shop.v1.Bookshop/GetBook";
const key = `protolane:request:${method}`;
const none = new Set();

function storage(entries = {}) {
  return {
    entries,
    getItem: (name) => entries[name] ?? null,
    setItem: (name, text) => Object.assign(entries, { [name]: text }),
  };
}

// Browsers hold this. It must open in every release, so add fixtures beside it and never change it.
const version1 = String.raw`{"version":1,"body":"{\n  \"isbn\": \"9780141439518\"\n}","metadata":[["x-branch","harbour"],["authorization",""]],"deadline":"2500","baseUrl":"http://localhost:8080/api","wire":"text"}`;

const draft = {
  body: '{\n  "isbn": "9780141439518"\n}',
  metadata: [
    ["x-branch", "harbour"],
    ["authorization", ""],
  ],
  deadline: "2500",
  baseUrl: "http://localhost:8080/api",
  wire: "text",
};

test("version 1 opens whole, and is written the same", () => {
  expect(loadRequest(storage({ [key]: version1 }), method)).toEqual({ draft, unreadable: [] });
  const store = storage();
  saveRequest(store, method, draft, none);
  expect(store.entries).toEqual({ [key]: version1 });
});

const withProtocol = '{"version":1,"wire":"binary","protocol":"rest","encoding":"json","restMetadata":"plain"}';

test("a protocol is saved in fields of its own, beside a wire that every release knows", () => {
  const chosen = { wire: "binary", protocol: "rest", encoding: "json", restMetadata: "plain" };
  expect(loadRequest(storage({ [key]: withProtocol }), method)).toEqual({ draft: chosen, unreadable: [] });
  const store = storage();
  saveRequest(store, method, chosen, none);
  expect(store.entries).toEqual({ [key]: withProtocol });
});

test("a field from a later release survives a save", () => {
  const store = storage({ [key]: '{"version":1,"body":"{}","deadline":"5","title":"mine"}' });
  saveRequest(store, method, { body: "{ }" }, none);
  expect(JSON.parse(store.entries[key])).toEqual({ version: 1, body: "{ }", title: "mine" });
});

test.each([
  '{"version":2,"body":"{}"}',
  '{"version":1,"metadata":{"a":"b"}}',
  '{"version":1,"wire":"quic"}',
  "{cut",
  "null",
  "",
])("what cannot be read stays as it is: %s", (text) => {
  const store = storage({ [key]: text });
  expect(loadRequest(store, method)).toEqual({ draft: {}, unreadable: [key] });
  saveRequest(store, method, draft, none);
  expect(store.entries).toEqual({ [key]: text, [`${key}#2`]: version1 });
  expect(loadRequest(store, method)).toEqual({ draft, unreadable: [key] });
});

test("no credential is saved, even from a request that is half typed", () => {
  const store = storage();
  const metadata = [
    ["authorization", "SECRET"],
    ["X-Api-Key", "SECRET"],
    ["x-anything", "Bearer SECRET"],
    ["", "SECRET"],
    ["x-branch", "harbour"],
  ];
  const body = '{ "email": "a@example.com", "dob": "SECRET", "password": "SECRET';
  saveRequest(
    store,
    method,
    { body, metadata, baseUrl: "https://me:SECRET@example.com/api?key=SECRET" },
    new Set(["dob"]),
  );
  expect(store.entries[key]).not.toContain("SECRET");
  expect(loadRequest(store, method).draft).toEqual({
    body: '{ "email": "a@example.com", "dob": "", "password": ""',
    metadata: metadata.map(([name, value]) => [name, name === "x-branch" ? value : ""]),
    baseUrl: "https://example.com/api",
  });
});
