import type { DescMessage, Message, Registry } from "@bufbuild/protobuf";
import { getNodePath, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { readMessage } from "./read-message.ts";

export interface Mistake {
  /** The field, such as `items[2].price`. Empty for the message itself, and for a mistake in the JSON. */
  path: string;
  message: string;
  offset: number;
  length: number;
}

export interface Parsed {
  /** Without the fields that have mistakes. */
  messages: Message[];
  mistakes: Mistake[];
}

const syntaxAdvice: Record<string, string> = {
  InvalidSymbol: "this is not JSON; put names and text in double quotes",
  PropertyNameExpected: "expected a field's name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma before this",
  CloseBraceExpected: "expected a closing }",
  CloseBracketExpected: "expected a closing ]",
  EndOfFileExpected: "expected nothing more",
  UnexpectedEndOfString: "this text lacks its closing quote",
  InvalidCommentToken: "JSON has no comments",
};

/** Reads the JSON of one message or, if `many` is set, of a list of them. */
export function parseMessages(text: string, desc: DescMessage, registry: Registry, many = false): Parsed {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, disallowComments: true });
  if (!root || errors.length > 0) {
    // The later errors follow from the first.
    const [{ error, offset, length }] = errors;
    const message = syntaxAdvice[printParseErrorCode(error)] ?? "this is not valid JSON";
    return { messages: [], mistakes: [{ path: "", message, offset, length }] };
  }

  const mistakes: Mistake[] = [];
  function report(node: Node, message: string): void {
    // An object or a list is marked at its opening bracket, so that the marks within it stay visible.
    mistakes.push({ path: pathOf(node), message, offset: node.offset, length: node.children ? 1 : node.length });
  }
  const nodes = many && root.type === "array" ? (root.children ?? []) : [root];
  const messages = nodes.map((node) => readMessage(desc, node, { text, registry, report }).message);
  return { messages, mistakes: mistakes.sort((a, b) => a.offset - b.offset) };
}

function pathOf(node: Node): string {
  const steps = getNodePath(node).map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  return steps.join("").replace(/^\./, "");
}
