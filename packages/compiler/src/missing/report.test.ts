import { afterEach, describe, expect, test } from "vitest";
import { createProject, proto3, removeProjects } from "../../../../testing/project.ts";
import { compilerOf, failure, needing, thing } from "../../test/compile.ts";
import { createNotice, gatherSchemas, mergeErrors } from "../index.ts";

afterEach(removeProjects);

test("one message has every import that a type needs, at any depth, and no other", async () => {
  const message = await failure({
    "go.mod": "module kiln\nrequire (\n\tk8s.io/apimachinery v0.1.0 // indirect\n)",
    "api/a.proto": proto3(`import "b.proto"; import "gogoproto/gogo.proto"; import "acme/pay/card.proto";
      service Till { rpc Pay(acme.pay.Card) returns (stream B); }`),
    "api/b.proto": proto3(`import "k8s.io/apimachinery/runtime/schema/generated.proto";
      import "k8s.io/apimachinery/runtime/generated.proto";
      message B { map<string, .k8s.io.apimachinery.runtime.Raw> raw = 1; message Inner { k8s.io.apimachinery.runtime.Meta m = 1; } }`),
  });
  expect(message.split("\n").filter((line) => /^ {2}[^ ]*\w|^ {4}\w/.test(line))).toEqual([
    expect.stringMatching(/^ {2}"k8s\.io\/apimachinery\/runtime\/generated\.proto", imported at .*b\.proto:3:14$/),
    "    B and B.Inner need its k8s.io.apimachinery.runtime.Raw and k8s.io.apimachinery.runtime.Meta.",
    expect.stringMatching(/^ {2}Run `go -C .* mod vendor`/),
    expect.stringMatching(/^ {2}"acme\/pay\/card\.proto", imported at .*a\.proto:2:57$/),
    "    a.proto needs its acme.pay.Card.",
    expect.stringMatching(/^ {2}Check its spelling.*"include"/),
  ]);
});

test("it says where it looked", async () => {
  const message = await failure({
    "package.json": { protolane: { include: ["extra"] } },
    "extra/.keep": "",
    "api/a.proto": needing("b.proto"),
  });
  expect(message).toMatch(/a\.proto:2:8: Cannot find the import "b\.proto"\./);
  expect(message).toMatch(/Looked in .*extra, .*api, .*packages.*well-known types/);
});

describe("each import gets the one fix that fits", () => {
  const deps = ["googleapis/googleapis", "acme/users", "acme/pay", "bufbuild/protovalidate"].map(
    (name) => `buf.build/${name}`,
  );
  const unlocked = { "buf.yaml": `deps: [${deps}]` };
  const locked = { ...unlocked, "buf.lock": `deps: [${deps.map((name) => `{ name: ${name}, commit: abc }`)}]` };
  const user = { "shop/v1/user.proto": thing };

  test.each([
    ["google/pubsub/v1/pubsub.proto", {}, /Run `npm install --save-dev google-proto-files`/],
    ["acme/pay/v1/card.proto", unlocked, /Run `buf export buf\.build\/acme\/pay --output third_party`, and add/],
    ["acme/pay/v1/card.proto", locked, /Run `buf build .*`, which puts buf\.build\/acme\/pay in/],
    ["billing/card.proto", locked, /If it is in one of buf\.yaml's deps, run `buf build /],
    ["billing/card.proto", unlocked, /If it is in one of buf\.yaml's deps, run `buf dep update /],
    ["pay.proto", { "buf.yaml": "deps: ['x/pay; rm y']" }, /`buf export 'x\/pay; rm y' --output/],
    ["shop/v1/usr.proto", { ...locked, ...user }, /Did you mean "shop\/v1\/user\.proto"\?/],
    ["shop/V1/User.proto", user, /Did you mean "shop\/v1\/user\.proto"\?/],
    ["shop/customer.proto", user, /Did you mean "shop\/v1\/user\.proto"\?/],
    [
      "a.dev/kiln/shop/v1/uesr.proto",
      { ...user, "go.mod": "module a.dev/kiln" },
      /"a\.dev\/kiln\/shop\/v1\/user\.proto"\?/,
    ],
    ["google/type/mony.proto", {}, /Did you mean "google\/type\/money\.proto"\?/],
    ["google/protobuf/timestmap.proto", {}, /Did you mean "google\/protobuf\/timestamp\.proto"\?/],
    [
      "pay/card.proto",
      { "third_party/acme/pay/card.proto": thing, "tools/pay/card.proto": thing },
      /Add "third_party\/acme" to "protolane"/,
    ],
  ])("%s, case %#", async (name, files, advice) => {
    const message = await failure({ "package.json": {}, "api/a.proto": needing(name), ...files });
    expect(message).toMatch(advice);
    expect(message.match(/`[^`]+`|Did you mean|Add "/g)).toHaveLength(1);
  });
});

test("the errors of many files become one, and their notices too", async () => {
  const files = {
    "a.proto": needing("pay.proto"),
    "b.proto": proto3('import "a.proto"; import "ship.proto"; message B { ship.Parcel p = 1; }'),
    "c.proto": proto3('import "gogoproto/gogo.proto"; import "google/api/anotations.proto";'),
    "d.proto": proto3('import "gogoproto/gogo.proto";'),
    "e.proto": "oops",
  };
  const project = createProject(files);
  const { schemas, failures } = await gatherSchemas(compilerOf(project), Object.keys(files).map(project.path));
  expect(mergeErrors(failures.map(({ error }) => error)).map(({ message }) => message)).toEqual([
    expect.stringContaining("e.proto:1:1"),
    expect.stringContaining("Cannot find 2 imports."),
  ]);

  const notice = createNotice();
  notice.add(schemas);
  expect(notice.take()).toBe(
    'Compiled without "gogoproto/gogo.proto" and "google/api/anotations.proto" (did you mean ' +
      '"google/api/annotations.proto"?), and without their options: they were not found, and supply no type.',
  );
  notice.add(schemas);
  expect(notice.take()).toBeUndefined();
});
