// protoc stops at a missing import, and then at the first unknown option of each element. So the names that a file
// declares and uses are read here, but only where an import is missing.
import type { DescriptorProto, FileDescriptorProto } from "@bufbuild/protobuf/wkt";
import type { Span, Token } from "../source/tokens.ts";
import {
  type Group,
  indexOf,
  listGroups,
  optionGroups,
  type Part,
  parenthesized,
  type Use,
  useOf,
} from "./option-parts.ts";
import { parseStatements, type Statement } from "./statements.ts";

export interface Readable {
  text: string;
  package: string;
  /** Stands for the text of a file that comes compiled. */
  descriptor?: FileDescriptorProto;
}

export interface Symbols {
  /** The full names of its messages and enums, and of its extensions. */
  declared: Record<Use["kind"], Set<string>>;
  /** The types of its fields and methods. */
  types: Use[];
  /** Its options, and its declarations of options. */
  groups: Group[];
  imports: Span[];
}

/** The messages that exist to be extended by options: protobuf's own, and protovalidate's rules. */
const holdsOptions = /^\.?(?:google\.protobuf\.\w+Options|buf\.validate\.\w+)$/;

const cache = new WeakMap<object, Symbols>();

export function symbolsOf(source: Readable): Symbols {
  const symbols = cache.get(source) ?? readSymbols(source);
  cache.set(source, symbols);
  return symbols;
}

function readSymbols({ text, descriptor, package: packageName }: Readable): Symbols {
  const symbols: Symbols = { declared: { type: new Set(), option: new Set() }, types: [], groups: [], imports: [] };
  const { declared, types, groups } = symbols;

  function readBlock(statements: Statement[], scope: string, hasFields: boolean): void {
    for (const statement of statements) {
      const { head, body } = statement;
      const [keyword, name] = (/^(?:export|local)$/.test(head[0].text) && body ? head.slice(1) : head).map(textOf);
      if (keyword === "option") groups.push(...optionGroups(head.slice(1), spanOf(statement), scope));
      else if (body && (keyword === "message" || keyword === "enum")) {
        declared.type.add(qualify(scope, name));
        readBlock(body, qualify(scope, name), keyword === "message");
      } else if (body && keyword === "extend") readExtend(statement, body, scope);
      else if (body && (keyword === "service" || keyword === "oneof")) readBlock(body, scope, keyword === "oneof");
      else if (hasFields) types.push(...readField(statement, scope).uses);
      else if (keyword === "rpc" && head[2]?.text === "(") {
        const withoutStream = (type: Token[]): Token[] => type.slice(type[0]?.text === "stream" && type[1] ? 1 : 0);
        types.push(...parenthesized(head).flatMap((type) => useOf("type", withoutStream(type), scope)));
        readBlock(body ?? [], scope, false);
      } else if (keyword === "import") symbols.imports.push(spanOf(statement));
      else readOptionList(head, scope);
    }
  }

  /** Reads the options in brackets that end a statement, and gives the tokens before them. */
  function readOptionList(head: Token[], scope: string): Token[] {
    const open = indexOf(head, "[", 0);
    if (open < head.length) groups.push(...listGroups(head.slice(open), scope));
    return head.slice(0, open);
  }

  function readField({ head, body }: Statement, scope: string): { name?: string; uses: Use[] } {
    const tokens = readOptionList(head, scope);
    const equals = indexOf(tokens, "=", 0);
    // `reserved` and `extensions` have none.
    if (equals === tokens.length) return { uses: [] };
    const name = tokens[equals - 1]?.text ?? "";
    if (body) {
      declared.type.add(qualify(scope, name));
      readBlock(body, qualify(scope, name), true);
      return { name: name.toLowerCase(), uses: [] };
    }
    const written = tokens.slice(/^(?:optional|required|repeated)$/.test(tokens[0].text) ? 1 : 0, equals - 1);
    const type = written[1]?.text === "<" ? written.slice(indexOf(written, ",", 0) + 1, -1) : written;
    return { name, uses: useOf("type", type, scope).filter((use) => !scalars.test(use.name)) };
  }

  function readExtend(statement: Statement, fields: Statement[], scope: string): void {
    const extendee = useOf("type", statement.head.slice(1), scope);
    const parts = fields.map((field): Part => {
      const { name = "", uses } = readField(field, scope);
      declared.option.add(qualify(scope, name));
      return { ...spanOf(field), uses: [...extendee, ...uses], declares: qualify(scope, name) };
    });
    if (holdsOptions.test(extendee[0]?.name ?? "")) groups.push({ ...spanOf(statement), parts });
    else types.push(...parts.flatMap(({ uses }) => uses));
  }

  function readDescriptor(parent: FileDescriptorProto | DescriptorProto, scope: string): void {
    const messages = "messageType" in parent ? parent.messageType : parent.nestedType;
    for (const { name } of [...messages, ...parent.enumType]) declared.type.add(qualify(scope, name));
    for (const { name } of parent.extension) declared.option.add(qualify(scope, name));
    for (const message of messages) readDescriptor(message, qualify(scope, message.name));
  }

  if (descriptor) readDescriptor(descriptor, packageName);
  else readBlock(parseStatements(text), packageName, false);
  return symbols;
}

const scalars = /^(?:double|float|bool|string|bytes|(?:[us]?int|s?fixed)(?:32|64))$/;

/** The full names that a use may mean, from its own scope outwards. */
export function meaningsOf({ name, scope }: Use): string[] {
  if (name.startsWith(".")) return [name.slice(1)];
  const parts = scope ? scope.split(".") : [];
  return [...parts.map((_, up) => [...parts.slice(0, parts.length - up), name].join(".")), name];
}

function qualify(scope: string, name: string): string {
  return scope ? `${scope}.${name}` : name;
}

function textOf({ text }: Token): string {
  return text;
}

/** With its comments, which would otherwise pass to a neighbour when it goes. */
function spanOf({ head, last }: Statement): Span {
  return { start: head[0].commented.start, end: last.commented.end };
}
