import { Code } from "protolane";
import { connect } from "protolane/connect";
import { describe, expect, test } from "vitest";
import { BINARY, note, OK, status } from "../../../../testing/frames.ts";
import { outcome, probe } from "../../test/calls.ts";

/**
 * Behaves as the `fetch` of SvelteKit's universal `load` does on the server: `get` refuses the headers that `allowed`
 * lacks, and a response whose body is read goes into `page`, for the browser to replay.
 */
function loadFetch(body, init, allowed) {
  const page = [];
  function fetch() {
    const response = new Response(body, init);
    const get = response.headers.get.bind(response.headers);
    response.headers.get = (name) => {
      if (get(name) && !allowed.includes(name)) throw new Error(`"${name}" must be included by the filter`);
      return get(name);
    };
    const headers = [...response.headers].filter(([name]) => allowed.includes(name));
    return new Proxy(response, {
      get(_, key) {
        if (key === "body") page.push(new Response(body, { ...init, headers }));
        return key === "clone" ? () => response.clone() : response[key];
      },
    });
  }
  return { fetch, page };
}

const headers = { ...BINARY, date: "today", "grpc-accept-encoding": "gzip" };
const refusal = { ...headers, "grpc-status": "5", "grpc-message": "no such note" };
const notFound = { code: Code.NotFound, message: "no such note" };
const json = { "content-type": "application/json", date: "today" };

describe.each([
  ["a message", Buffer.concat([note("a"), OK]), { headers }, { texts: ["a"] }],
  ["an error in the trailers", status(5, "grpc-message: no such note"), { headers }, notFound],
  ["an error in the headers", "", { headers: refusal }, notFound],
  [
    "a redirect",
    "",
    { status: 302, headers: { location: "/in" } },
    { message: expect.stringContaining("a redirect to") },
  ],
  [
    "a Connect error",
    '{"code":"not_found","message":"no such note"}',
    { status: 404, headers: json },
    notFound,
    connect(),
  ],
])("with the fetch of SvelteKit's load, %s", (_, body, init, expected, protocol) => {
  test.each([[[]], [["content-type"]], [["content-type", "grpc-status"]], [Object.keys(refusal)]])(
    "is the same on the server and in the browser when the filter allows %j",
    async (allowed) => {
      const { fetch, page } = loadFetch(body, init, allowed);
      const onServer = await outcome(probe({ fetch, protocol }).get({}));
      expect(onServer).toMatchObject(expected);
      for (const replay of page) {
        expect(await outcome(probe({ fetch: () => replay, protocol }).get({}))).toMatchObject(expected);
      }
    },
  );
});

test("a message is left for the browser to replay once the filter allows content-type", async () => {
  const { fetch, page } = loadFetch(Buffer.concat([note("a"), OK]), { headers }, ["content-type"]);
  const seen = [];
  await probe({ fetch }).get({}, { onHeader: (header) => seen.push(header.get("date")) });
  expect([page.length, seen]).toEqual([1, ["today"]]);
});
