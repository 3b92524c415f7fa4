import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { createProject, packageFolder, removeProjects, strictOptions } from "../../../testing/project.ts";
import { startLanguageServer } from "./language-server.ts";

afterEach(removeProjects);

const shop = `syntax = "proto3";
import "item.proto";
/* é */ message Cart {
\trepeated Item line_items = 1;
\tstring coupon = 2;
}
service Shop {
  rpc CheckOut(Cart) returns (Cart);
}`;

function createShop(tsconfig = {}) {
  return createProject({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: strictOptions, include: ["src"], ...tsconfig },
    "src/shop.proto": shop.replaceAll("\n", "\r\n"),
    "src/item.proto": 'syntax = "proto3";\nmessage Item {\n  Size size = 1;\n}\nenum Size {\n  SIZE_SMALL = 0;\n}',
    "src/main.ts": `import { createChannel } from "protolane";
import { Size } from "./item.proto";
import { type Cart, createShopClient } from "./shop.proto";
const cart: Cart = await createShopClient(createChannel({ baseUrl: "/" })).checkOut({ coupon: "x" });
console.log(cart.lineItems[0].size === Size.SMALL);`,
  }).install();
}

const mapped = { contentMappers: [{ package: "protolane" }] };

async function openEditor(project) {
  const editor = await startLanguageServer(project);
  onTestFinished(editor.stop);
  await editor.open("src/main.ts");
  return editor;
}

test.each([
  ["declaration maps", {}],
  ["the content mapper", mapped],
])("Go to Definition lands in the .proto file through %s", async (_name, tsconfig) => {
  const project = createShop(tsconfig);
  project.protolane(["sync"]);
  expect(project.has("src/shop.proto.d.ts")).toBe(tsconfig !== mapped);
  const { definition } = await openEditor(project);

  expect(await definition("src/main.ts", "Cart")).toEqual(["src/shop.proto: Cart {"]);
  expect(await definition("src/main.ts", "lineItems")).toEqual(["src/shop.proto: line_items = 1;"]);
  expect(await definition("src/main.ts", "coupon")).toContain("src/shop.proto: coupon = 2;");
  expect(await definition("src/main.ts", "checkOut")).toContain("src/shop.proto: CheckOut(Cart) returns (Cart);");
  expect(await definition("src/main.ts", "SMALL")).toEqual(["src/item.proto: SIZE_SMALL = 0;"]);
});

describe("the content mapper", () => {
  test("types imports with no generated file", () => {
    const project = createShop(mapped).write({
      "src/money.ts":
        'import { MoneyCodec } from "google-proto-files/google/type/money.proto";\nMoneyCodec.encode({ units: 1n });',
    });
    project.link("node_modules/google-proto-files", packageFolder("google-proto-files"));
    expect(project.tsc(["--runExternalCode"]).output).toBe("");

    project.write({ "src/shop.proto": shop.replace("string coupon", "bool coupon") });
    expect(project.tsc(["--runExternalCode"]).output).toMatch(/^src\/main\.ts.*not assignable to type 'boolean/);

    project.write({ "src/shop.proto": shop.replace("= 2;", "= 1;") });
    expect(project.tsc(["--runExternalCode"]).output).toMatch(
      /src\/shop\.proto\(5,18\).*Field number 1 has already been used/,
    );
  });

  test("shows protoc's errors in the .proto file, for text that is not saved", async () => {
    const editor = await openEditor(createShop(mapped));
    await editor.diagnostics("src/main.ts");
    await editor.open("src/shop.proto", "proto");
    await editor.type("src/shop.proto", shop.replace("string coupon", "strin coupon"));
    expect(await editor.diagnostics("src/shop.proto")).toMatchObject([
      {
        message: '"strin" is not defined.',
        range: { start: { line: 4, character: 1 }, end: { line: 4, character: 6 } },
      },
    ]);

    await editor.type("src/shop.proto", shop.replace("string coupon", "int32 coupon"));
    expect(await editor.diagnostics("src/shop.proto")).toEqual([]);
    expect(JSON.stringify(await editor.diagnostics("src/main.ts"))).toContain("not assignable to type 'number'");
  });
});
