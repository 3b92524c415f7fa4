import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("..", import.meta.url));
export const fixtures = fileURLToPath(new URL("schemas", import.meta.url));

/** The folder of a package that the repository has installed, or of protolane itself. */
export function packageFolder(name) {
  if (name === "protolane") return repository;
  const places = [".", "testing", "e2e"].map((folder) => join(repository, folder, "node_modules", name));
  return realpathSync(places.find(existsSync) ?? places[0]);
}

const folders = [];

export function removeProjects() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** A project in a temporary folder, whose name has a space and is not ASCII. Call `removeProjects` afterwards. */
export function createProject(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "protolane tést ")));
  folders.push(root);
  const path = (name = "") => join(root, name);
  const prepared = (name) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    return path(name);
  };
  const project = {
    root,
    path,
    has: (name) => existsSync(path(name)),
    read: (name) => readFileSync(path(name), "utf8"),
    remove: (name) => rmSync(path(name), { recursive: true }),
    link: (name, target) => symlinkSync(target, prepared(name)),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        writeFileSync(prepared(name), content.constructor === Object ? JSON.stringify(content) : content);
      }
      return project;
    },
    /** Links the built protolane, its peers and other packages into a folder's node_modules. */
    install(packages = [], folder = ".") {
      for (const name of ["protolane", "@bufbuild/protobuf", "@connectrpc/connect", ...packages]) {
        project.link(join(folder, "node_modules", name), packageFolder(name));
      }
      return project;
    },
    run(command, args, folder = ".") {
      const { status, stdout, stderr } = spawnSync(command, args, {
        cwd: path(folder),
        // Playwright forces colours on, and tests read the output.
        env: { ...process.env, FORCE_COLOR: undefined },
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      });
      return { status, stdout, stderr, output: stdout + stderr };
    },
    node: (args, folder) => project.run(process.execPath, args, folder),
    protolane: (args, folder) => project.node([join(repository, "dist/cli/src/main.js"), ...args], folder),
    tsc: (args = [], folder = ".", name = "typescript") =>
      project.node([join(packageFolder(name), "bin/tsc"), "--pretty", "false", ...args], folder),
  };
  return project.write(files);
}

/** The path of the built package's tarball, in a project of its own. */
export function pack() {
  const folder = createProject();
  const { status, stdout, output } = folder.run("npm", ["pack", "--ignore-scripts", "--json", repository]);
  if (status !== 0) throw new Error(output);
  return folder.path(JSON.parse(stdout)[0].filename);
}

export const proto3 = (body) => `syntax = "proto3";\n${body}\n`;

/** The strictest settings that declarations have to pass. */
export const strictOptions = {
  target: "es2022",
  module: "preserve",
  moduleResolution: "bundler",
  types: [],
  strict: true,
  noEmit: true,
  skipLibCheck: false,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
};
