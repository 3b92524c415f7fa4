// Raw requests to mirror.proto's routes. Each row has a request's line and body, the status of its answer, and a part of that
// answer's JSON. The slow suite also holds our answers against grpc-gateway's.

const bad = [400, { code: 3 }];
const one = "GET /v1/one/x?";

// biome-ignore format: a table reads best with one row per line
export const restRequests = [
  ["GET /v1/shelves/1/books/a%20b", "", 200, { name: "shelves/1/books/a b", count: 0, part: null, labels: {}, label: "" }],
  ["GET /v1/authors/%C3%A9", "", 200, { name: "authors/é" }],
  ["GET /v1/one/special", "", 200, { name: "the literal" }],
  ["GET /v1/one/a+b?name=ignored&unknown=1", "", 200, { name: "a+b" }],
  ["GET /v1/numbers/-1/COLOR_RED/true", "", 200, { count: -1, color: "COLOR_RED", flag: true }],
  ["GET /v1/numbers/1/2/0", "", 200, { color: "COLOR_BLUE", flag: false }],
  ["GET /v1/numbers/x/2/0", "", ...bad],
  ["GET /v1/numbers/4294967296/2/0", "", ...bad],
  ["GET /v1/files", "", 200, { name: "" }],
  ["GET /v1/files/a/b/c.txt", "", 200, { name: "a/b/c.txt" }],
  ["GET /v1/labels/a/b?part.size=3&part.part_id=no", "", 200, { label: "a", part: { partId: "b", size: 3, innerPart: null } }],
  [`${one}tags=a+b&tags=c,d&colors=1&colors=COLOR_BLUE`, "", 200, { tags: ["a b", "c,d"], colors: ["COLOR_RED", "COLOR_BLUE"] }],
  [`${one}labels[k]=v&labels%5Ba.b%5D=&totals[-1]=9007199254740993`, "", 200, { labels: { k: "v", "a.b": "" }, totals: { "-1": "9007199254740993" } }],
  [`${one}part.innerPart.notes[k]=v&display_name=d`, "", 200, { part: { innerPart: { notes: { k: "v" } } }, label: "d" }],
  [`${one}token=-_8%3D&ratio=1e3&limit=0&maybe=0&number=0`, "", 200, { token: "+/8=", ratio: 1000, limit: 0, maybe: 0, number: 0 }],
  [`${one}at=2026-01-02T03:04:05.5Z&wait=1.5s&update_mask=display_name,a.b`, "", 200, { at: "2026-01-02T03:04:05.500Z", wait: "1.500s", updateMask: "displayName,a.b" }],
  [`${one}extra=%7B%22a%22:[1]%7D`, "", 200, { extra: { a: [1] } }],
  ...["labels.k=v", "token=-_8", "count=1&count=2", "text=a&number=1", "color=GREEN", "color=9", "flag=maybe", "count=", "count=1.5", "part=x", "parts.size=1", "at=today"].map((query) => [one + query, "", ...bad]),
  ["POST /v1/shelves/1/books?count=2&part.size=9", '{"part_id":"p","unknown":1}', 200, { name: "shelves/1", count: 2, part: { partId: "p", size: 0 } }],
  ["POST /v1/shelves/1/books", "{", ...bad],
  ["POST /v1/shelves/1/books", '{"size":"many"}', ...bad],
  ["POST /v1/shelves/1:archive?count=2", '{"name":"other","flag":true,"unknown":1}', 200, { name: "shelves/1", count: 0, flag: true }],
  ["POST /v1/shelves/1:archive", "", 200, { name: "shelves/1" }],
  ["POST /v1/shelves/1:archive", '{"big":1234567890123456789,"totals":{"1":-1234567890123456789},"text":"1234567890123456789\\"","extra":{"a":1e20}}', 200, { big: "1234567890123456789", totals: { 1: "-1234567890123456789" }, text: '1234567890123456789"', extra: { a: 1e20 } }],
  ["PATCH /v1/parts/p", '{"partId":"other","size":0,"innerPart":{"seal":"","notes":{"a":"b"}}}', 200, { part: { partId: "p" }, updateMask: "innerPart.notes,innerPart.seal,partId,size" }],
  ["PATCH /v1/parts/p?updateMask=size", '{"partId":"p"}', 200, { updateMask: "size" }],
  ["PATCH /v1/parts/p", '{"unknown":1}', ...bad],
  ["PUT /v1/tags", '["a","b"]', 200, ["a", "b"]],
  ["DELETE /v1/shelves/1?flag=true", "", 200, { name: "shelves/1", flag: true }],
  ["REPORT /v1/report", '{"name":"r"}', 200, { name: "r" }],
  ["GET /v1/fail/9?name=no&part.size=1", "", 400, { code: 9, message: "no", details: [{ "@type": "type.googleapis.com/mirror.Part", size: 1 }, { retryDelay: "1.500s" }] }],
  ...[499, 500, 400, 504, 404, 409, 403, 429, 400, 409, 400, 501, 500, 503, 500, 401].map((status, index) => [`GET /v1/fail/${index + 1}`, "", status, { code: index + 1 }]),
  ["GET /v1/watch/2", "", 200, [{ result: { count: 2 } }, { result: { count: 2 } }]],
  ["GET /v1/watch/0", "", 200, []],
  ["GET /v1/watch/0?number=5", "", 404, { error: { code: 5 } }],
  ["GET /v1/watch/1/parts?number=5", "", 200, [{ result: { size: 0 } }, { error: { code: 5 } }]],
  ["GET /v1/raw?name=text/x-json&token=WzFd", "", 200, [1]],
];

/** Gives an answer's status, its content type, and its JSON: one value, or a list of its lines. */
export async function askRest(baseUrl, line, body, headers = {}) {
  const [method, path] = line.split(" ");
  const response = await fetch(baseUrl + path, { method, headers, body: body || undefined });
  const values = (await response.text())
    .split("\n")
    .filter(Boolean)
    .map((each) => JSON.parse(each));
  return {
    status: response.status,
    type: response.headers.get("content-type"),
    json: values.length === 1 ? values[0] : values,
  };
}
