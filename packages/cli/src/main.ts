#!/usr/bin/env node
import { createRequire } from "node:module";
import { type Command, isUsageError, UsageError } from "./command.ts";

const commands: Record<string, () => Promise<{ command: Command }>> = {
  sync: () => import("./sync.ts"),
  generate: () => import("./generate/index.ts"),
  migrate: () => import("./migrate/index.ts"),
  gateway: () => import("./gateway/index.ts"),
};

const help = `Usage: protolane <command> [options]

Commands:
  sync        Write the declarations of the project's .proto files, for a fresh clone and for CI
  generate    Write plain .js and .d.ts files, for a tool that has no plugin
  migrate     Rewrite the imports of protoc-gen-es's output to the .proto files that made it
  gateway     Serve gRPC-Web and WebSocket calls from a native gRPC backend

Options:
  -h, --help       Show this, or after a command its own help
  -v, --version    Show the version

The exit code is 0 on success, 1 if the work failed, and 2 if the arguments are wrong.`;

const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`Name a command: ${Object.keys(commands).join(", ")}.`);
  if (isHelp(name) || name === "help") return print(help);
  if (name === "--version" || name === "-v")
    return print(createRequire(import.meta.url)("../../../package.json").version);
  if (!Object.hasOwn(commands, name)) {
    throw new UsageError(`Unknown command "${name}". The commands are ${Object.keys(commands).join(", ")}.`);
  }
  const { command } = await commands[name]();
  return args.some(isHelp) ? print(command.help) : command.run(args);
}

function print(text: string): number {
  console.log(text);
  return 0;
}

const argv = process.argv.slice(2);
try {
  process.exitCode = await main(argv);
} catch (error) {
  console.error(`protolane: ${(error as Error).message}`);
  const topic = Object.hasOwn(commands, argv[0]) ? `${argv[0]} ` : "";
  if (isUsageError(error)) console.error(`Run \`protolane ${topic}--help\` for usage.`);
  process.exitCode = isUsageError(error) ? 2 : 1;
}
