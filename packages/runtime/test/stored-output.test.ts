// stored-codegenv1/ is what the first release's `protolane generate` wrote. Users keep such files in git, so they must
// run on every later release. Never generate them again: add a folder for a new format.
import { cpSync } from "node:fs";
import { createChannel } from "protolane";
import { createHandler } from "protolane/server";
import { afterAll, expect, test } from "vitest";
import { assertAgreement, messagesOf } from "../../../testing/agreement.ts";
import { from, sizesOf } from "../../../testing/interop/cases.ts";
import { interop } from "../../../testing/interop/implementation.ts";
import { createProject, removeProjects, strictOptions } from "../../../testing/project.ts";
import { createInteropClient, Interop } from "./stored-codegenv1/interop_pb.js";

afterAll(removeProjects);

const modules = import.meta.glob("./stored-codegenv1/*_pb.js", { eager: true });
const messages = Object.values(modules).flatMap(messagesOf);

test.each(messages.map((message) => [message.schema.typeName, message]))("%s agrees with protobuf-es", (_, message) => {
  for (let seed = 1; seed <= 20; seed++) assertAgreement(message, seed);
});

test("a stored client calls a server that is built on its descriptor", async () => {
  const handle = createHandler({ routes: (router) => router.service(Interop, interop) });
  const fetch = (url, init) => handle(new Request(url, init));
  const client = createInteropClient(createChannel({ baseUrl: "http://localhost", fetch }));
  expect((await client.unary({ sizes: [3] })).body).toHaveLength(3);
  expect(await sizesOf(client.download({ sizes: [1, 2] }))).toEqual([1, 2]);
  expect((await client.upload(from([{ body: new Uint8Array(4) }]))).bytes).toBe(4);
});

test("stored declarations type-check against the built package", () => {
  const project = createProject({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: strictOptions, include: ["**/*.ts"] },
    "main.ts": `import { createChannel } from "protolane";
      import { createInteropClient } from "./stored/interop_pb.js";
      export const { body }: { body: Uint8Array } = await createInteropClient(createChannel({ baseUrl: "/" })).unary({});`,
  }).install();
  cpSync(new URL("stored-codegenv1", import.meta.url), project.path("stored"), { recursive: true });
  expect(project.tsc().output).toBe("");
});
