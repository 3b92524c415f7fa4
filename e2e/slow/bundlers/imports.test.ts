import { describe, expect, test } from "vitest";
import { shopProject } from "../../../testing/both-ways/build.ts";
import { createProject, proto3, strictOptions } from "../../../testing/project.ts";
import { bundlers } from "./fixture.ts";

const message = (name, more = "") => proto3(`${more} message ${name} { int64 id = 1; }`);

describe.each(Object.values(bundlers))("$name", ({ name, attempt, build }) => {
  test("imports files from wherever they lie, with the options, and declares them", async () => {
    const project = createProject({
      "outside/far.proto": message("Far"),
      "c# app/package.json": { type: "module" },
      "c# app/tsconfig.json": {
        compilerOptions: {
          ...strictOptions,
          allowJs: true,
          checkJs: true,
          skipLibCheck: true,
          paths: { "~/*": ["./aliased/*"] },
        },
        include: ["*.js", "*.d.ts"],
      },
      "c# app/global.d.ts": "declare function report(ids: string[]): void;",
      "c# app/my #1 protos/order.proto": proto3(`import "money.proto"; import "google/protobuf/timestamp.proto";
        message Order { Money price = 1; google.protobuf.Timestamp at = 2; }`),
      "c# app/shared #2/money.proto": message("Money"),
      "c# app/aliased/near.proto": message("Near"),
      "c# app/node_modules/@acme/protos/package.json": { name: "@acme/protos" },
      "c# app/node_modules/@acme/protos/v1/pet.proto": message("Pet"),
      "c# app/main.js": `import { OrderCodec } from "./my #1 protos/order.proto";
        import { NearCodec } from "~/near.proto";
        import { PetCodec } from "@acme/protos/v1/pet.proto";
        import { FarCodec } from "../outside/far.proto";
        import { RetryInfoCodec } from "google/rpc/error_details.proto";
        const bytes = Uint8Array.of(8, 7), nested = Uint8Array.of(10, 2, 8, 7);
        report([
          ...[NearCodec, PetCodec, FarCodec].map((codec) => codec.decode(bytes).id),
          OrderCodec.decode(nested).price?.id ?? "",
          String(RetryInfoCodec.decode(nested).retryDelay?.seconds),
        ]);`,
    }).install([], "c# app");
    const within = {
      root: project.path("c# app"),
      path: (file) => project.path(`c# app/${file}`),
      read: (file) => project.read(`c# app/${file}`),
    };
    const options = { int64: "string", include: ["shared #2"] };
    const app = await build(within, { options, minify: false, alias: { "~": within.path("aliased") } });
    expect([await app.run(), app.warnings]).toEqual([Array(5).fill("7"), []]);
    expect(project.tsc([], "c# app").output).toBe("");
  });

  test("one codec is under 5 kB", async () => {
    const project = shopProject({ "main.js": 'import { ItemCodec } from "./shop.proto"; report(ItemCodec);' });
    for (const optimize of [true, false]) {
      const app = await build(project, { options: { optimize } });
      const codec = await app.run();
      expect(codec.decode(codec.encode({ count: 2 })).count).toBe(2);
      expect(app.size).toBeLessThan(5000);
      if (optimize) console.log(`One codec in ${name}: ${app.size} bytes gzipped`);
    }
  });

  test("a mistake has its file, line, column and frame", async () => {
    const project = shopProject({
      "bad.proto": proto3("message Bad {\n  /* é */ strng name = 1;\n}"),
      "good.proto": message("Good", 'import "bad.proto";'),
      "main.js": 'import { GoodCodec } from "./good.proto"; report(GoodCodec);',
    });
    const { errors } = await attempt(project, { minify: false });
    expect(errors).toEqual([expect.stringContaining('"strng" is not defined')]);
    expect(errors[0]).toMatch(/bad\.proto:3:11\b/);
    expect(errors[0]).toContain("/* é */ strng name = 1;");
    expect(errors[0]).not.toMatch(/^\s*at .*dist\/compiler/m);
  });

  test("missing imports make one error", async () => {
    const project = shopProject({
      "a.proto": proto3('import "lost/x.proto"; message A { X x = 1; }'),
      "b.proto": proto3('import "lost/y.proto"; message B { Y y = 1; }'),
      "main.js": 'import { ACodec } from "./a.proto"; import { BCodec } from "./b.proto"; report([ACodec, BCodec]);',
    });
    const text = (await attempt(project, { minify: false })).errors.join("\n");
    expect([text.includes("lost/x.proto"), text.includes("lost/y.proto"), /export/i.test(text)]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("warns of what may lose data, and of imports that it went without", async () => {
    const project = shopProject({
      "a.proto":
        'syntax = "proto2"; import "lost/options.proto";\nmessage A { optional int32 a_b = 1; optional int32 aB = 2; }',
      "main.js": 'import { ACodec } from "./a.proto"; report(ACodec);',
    });
    expect((await build(project, { minify: false })).warnings).toEqual([
      expect.stringMatching(/a\.proto:2:\d+: a_b and aB are both "aB" in JSON/),
      expect.stringContaining("lost/options.proto"),
    ]);
  });

  test.each([
    [{ int64: "number" }, 'The option "int64" given to protolane must be "bigint" or "string"'],
    [{ includes: [] }, 'Unknown option "includes"'],
    [{ optimize: "yes" }, 'The option "optimize" must be true, false or "explain"'],
    [{ proxy: "localhost:1" }, 'run "protolane gateway"'],
    [{ root: "nowhere" }, "there is no folder"],
  ])("refuses %j", async (options, text) => {
    const project = shopProject({ "main.js": 'import { ItemCodec } from "./shop.proto"; report(ItemCodec);' });
    const { errors } = await attempt(project, { options, minify: false }).catch((error) => ({
      errors: [error.message],
    }));
    expect(errors.join()).toContain(text);
  });
});
