import assert from "node:assert/strict";
import { create, ScalarType, toJson } from "@bufbuild/protobuf";
import { createChannel } from "protolane";
import { rest } from "protolane/rest";
import { createHandler } from "protolane/server";
import { fieldAt, httpRulesOf, parseTemplate } from "../../../packages/protocol/src/index.ts";

/** A request that fits a rule's path, with values that need escaping. */
function requestFor(input, { path }) {
  const { segments, variables } = parseTemplate(path);
  const request = {};
  for (const { field, start, end } of variables) {
    const fields = fieldAt(input, field);
    const leaf = fields.pop();
    let parent = request;
    for (const { oneof, localName } of fields) {
      if (oneof) parent[oneof.localName] ??= { case: localName, value: {} };
      else parent[localName] ??= {};
      parent = oneof ? parent[oneof.localName].value : parent[localName];
    }
    const text = segments.slice(start, end).join("/").replace("**", "a/*").replaceAll("*", "b c?é");
    const number = /64/.test(ScalarType[leaf.scalar]) ? 7n : (leaf.enum?.values.at(-1).number ?? 7);
    const value = leaf.scalar === ScalarType.STRING ? text : leaf.scalar === ScalarType.BOOL || number;
    if (leaf.oneof) parent[leaf.oneof.localName] = { case: leaf.localName, value };
    else parent[leaf.localName] = value;
  }
  return create(input, request);
}

/** Calls each binding of a module's unary methods with `rest()`, and checks what our transcoder makes of it. Gives the count. */
export async function assertRoutesRoundTrip(module) {
  let count = 0;
  for (const service of Object.values(module).filter(({ kind }) => kind === "service")) {
    for (const method of service.methods.filter(({ methodKind }) => methodKind === "unary")) {
      const rules = httpRulesOf(method);
      if (rules.length === 0) continue;
      let received: unknown;
      const answer = (request) => {
        received = request;
        return {};
      };
      const handler = createHandler({ rest: true, routes: (router) => router.rpc(method, answer) });
      const fetch = (url, init) => handler(new Request(url, init));
      const client = module[`create${service.name}JsonClient`](
        createChannel({ baseUrl: "http://localhost", protocol: rest(), fetch }),
      );
      for (const rule of rules) {
        const request = requestFor(method.input, rule);
        const name = `${service.typeName}.${method.name} at ${rule.verb} ${rule.path}`;
        await client[method.localName](request);
        assert.equal(summary(method.input, received), summary(method.input, request), name);
        count++;
      }
    }
  }
  return count;
}

/** A body makes its field present, and a PATCH gets a mask, so empty messages and masks are left out. */
function summary(input, message) {
  return JSON.stringify(toJson(input, message), (key, value) =>
    key && (/mask$/i.test(key) || JSON.stringify(value) === "{}") ? undefined : value,
  );
}
