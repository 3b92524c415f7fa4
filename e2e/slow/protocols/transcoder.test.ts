import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { askRest, restRequests } from "../../../testing/interop/rest-requests.ts";
import { pathOf, schemaFolder } from "../../backends/fixture.ts";
import { test } from "./fixture.ts";

test("the gateway answers as grpc-gateway does, but for the words of a refusal", async ({ go, command }) => {
  const ours = await command();
  for (const [line, body, , { code }] of restRequests) {
    const [got, wanted] = await Promise.all([ours, go.rest].map((url) => askRest(url, line, body)));
    if (code === 3 && !line.includes("fail")) got.json.message = wanted.json.message;
    expect.soft(got, `${line} ${body}`).toEqual(wanted);
  }
});

test("buf curl makes Connect calls through the gateway", async ({ command }) => {
  const url = await command();
  const buf = pathOf("../../packages/bench/node_modules/.bin/buf");
  const image = test.info().outputPath("mirror.binpb");
  const flags = [`-I${schemaFolder}`, `-I${pathOf("../../dist/protos")}`, "--include_imports", `-o${image}`];
  await promisify(execFile)(pathOf("../../node_modules/.bin/protoc"), [...flags, "mirror.proto"]);
  const call = (method, data) =>
    promisify(execFile)(buf, [
      "curl",
      "--schema",
      image,
      "--data",
      JSON.stringify(data),
      `${url}/mirror.Mirror/${method}`,
    ]);
  expect(JSON.parse((await call("Get", { name: "x" })).stdout)).toEqual({ name: "x" });
  const { stdout, stderr } = await call("Watch", { count: 2, number: 9 }).catch((error) => error);
  expect([stdout.match(/"count": 2/g).length, JSON.parse(stderr).code]).toEqual([2, "failed_precondition"]);
});
