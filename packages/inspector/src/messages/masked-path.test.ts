import { afterAll, expect, test } from "vitest";
import { removeProjects } from "../../../../testing/project.ts";
import { callOf, catalogOf, proto3 } from "../../test/support.ts";
import { MASK } from "./credentials.ts";
import { maskedMessage, maskedPath } from "./masked-path.ts";

const catalog = await catalogOf({
  "t.proto": proto3(`package t; import "google/api/annotations.proto";
      message M { string name = 1; string reset_token = 2; string birth_date = 3 [debug_redact = true]; }
      service S {
        rpc Do(M) returns (M) {
          option (google.api.http) = {
            get: "/v1/{name}/resets/{reset_token}:check"
            additional_bindings {get: "/v1/born/{birth_date=**}"}
          };
        }
      }`),
});
afterAll(removeProjects);

const restCall = (path, fields) => callOf({ protocol: "rest", http: { verb: "GET", path }, ...fields });

test.each([
  ["/v1/ann/resets/abc:check", "/v1/ann/resets/*:check"],
  ["/v1/born/1990/02", "/v1/born/*/*"],
  ["/v1/x?name=ann&birthDate=1990&pageToken=2", "/v1/x?name=ann&birthDate=*&pageToken=2"],
  ["/v1/x?credentials.user=ann&labels%5Bapi_key%5D=abc", "/v1/x?credentials.user=*&labels%5Bapi_key%5D=*"],
  ["/v1/eyJhbGciOiJ.e30.abc?note=Bearer%20abcdefghijklmnopq&odd=%E0", "/v1/*?note=*&odd=%E0"],
])("%s is shown as %s", (path, shown) => {
  expect(maskedPath(restCall(path), catalog.findMethod("t.S/Do"), catalog.redacted)).toBe(shown.replaceAll("*", MASK));
});

test("an error that quotes a URL is masked as the path is", () => {
  const path = "/v1/ann/resets/abc:check";
  const call = restCall(path, {
    outcome: { code: 12, message: `HTTP 404 from http://me:pw@localhost${path}: not REST` },
  });
  expect(maskedMessage(call, catalog.findMethod("t.S/Do"), catalog.redacted)).toBe(
    `HTTP 404 from http://${MASK}@localhost/v1/ann/resets/${MASK}:check: not REST`,
  );
});
