const cookie = "id=1";
const browser = { "user-agent": "Mozilla/5.0", cookie };
const friend = "https://friend.test";

/** GET requests to `app.test`: whether each may make a call, under these CORS options, with these headers. */
// biome-ignore format: a table reads best with one row per line
export const crossSiteCases = [
  [true, undefined, { cookie }],
  [true, undefined, { ...browser, "sec-fetch-site": "same-origin" }],
  [true, undefined, { ...browser, "sec-fetch-site": "none" }],
  [true, undefined, { ...browser, referer: "http://app.test/page" }],
  [true, undefined, { "user-agent": "Mozilla/5.0" }],
  [false, undefined, { cookie, "sec-fetch-site": "cross-site" }],
  [false, undefined, { cookie, "sec-fetch-site": "same-site", referer: "https://blog.app.test/" }],
  [false, undefined, { cookie, referer: "http://app.test.other.test/" }],
  [false, undefined, { cookie, origin: "https://other.test" }],
  [false, undefined, browser],
  [false, undefined, { ...browser, "sec-fetch-site": "none", "sec-purpose": "prefetch" }],
  [false, undefined, { ...browser, "sec-fetch-site": "none", referer: "http://blog.app.test/" }],
  [true, undefined, { ...browser, "sec-fetch-site": "none", "sec-purpose": "prefetch", referer: "http://app.test/" }],
  [false, undefined, { "user-agent": "Mozilla/5.0", authorization: "Basic YTpi" }],
  [true, { origins: [friend] }, { origin: friend, "sec-fetch-site": "cross-site" }],
  [false, { origins: [friend] }, { cookie, origin: friend, "sec-fetch-site": "cross-site" }],
  [true, { origins: [friend], credentials: true }, { cookie, origin: friend, "sec-fetch-site": "cross-site" }],
  [true, { origins: "*" }, { "sec-fetch-site": "cross-site" }],
  [false, { origins: "*" }, { cookie, "sec-fetch-site": "cross-site" }],
];
