import type { DescMethod, DescService } from "@bufbuild/protobuf";
import { type Code, code, literalKey, quote } from "./code.ts";
import { emitHttpBindings } from "./http-bindings.ts";
import type { Scope } from "./scope.ts";

/** A service's two factories. They go past the codecs, so that a client has only its requests' writers and its responses' readers. */
export function emitClients(scope: Scope, service: DescService): Code {
  const { runtime, ref } = scope;
  return [
    emitClient(scope, service, "client", ({ input, output }) => [
      `encode: ${runtime("encoder")}(${quote(input.typeName)}, ${ref(input, "write")}),`,
      `decode: ${runtime("decoder")}(${quote(output.typeName)}, ${ref(output, "read")}),`,
    ]),
    emitClient(scope, service, "jsonClient", (method) => {
      const { input, output } = method;
      const http = emitHttpBindings(method);
      return [
        `request: ${runtime("jsonEncoder")}(${quote(input.typeName)}, ${ref(input, "create")}, ${ref(input, "toJson")}),`,
        `response: ${runtime("jsonDecoder")}(${quote(output.typeName)}, ${ref(output, "fromJson")}),`,
        http && `http: ${http},`,
      ];
    }),
  ];
}

function emitClient(
  scope: Scope,
  service: DescService,
  role: "client" | "jsonClient",
  encoding: (method: DescMethod) => Code,
): string {
  const client = code`
    ${scope.runtime(role === "client" ? "bindService" : "bindJsonService")}(channel, ${quote(service.typeName)}, {
      ${service.methods.map((method) => emitMethod(method, encoding(method)))}
    })`;
  const isThenable = service.methods.some(({ localName }) => localName === "then");
  return code`
    export function ${scope.ref(service, role)}(channel) {
      return ${isThenable ? `${scope.runtime("awaitable")}(${client})` : client};
    }`;
}

function emitMethod({ name, localName, methodKind, idempotency }: DescMethod, encoding: Code): string {
  return code`
    ${literalKey(localName)}: {
      ${name !== localName[0].toUpperCase() + localName.slice(1) && `name: ${quote(name)},`}
      ${methodKind !== "unary" && `methodKind: ${quote(methodKind)},`}
      ${idempotency > 0 && `idempotency: ${idempotency},`}
      ${encoding}
    },`;
}
