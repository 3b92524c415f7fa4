import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { cached } from "./cache.ts";

const run = promisify(execFile);

const keyring = "/usr/share/keyrings/debian-archive-trixie-automatic.gpg";
const source = `deb [signed-by=${keyring} target=Packages] http://deb.debian.org/debian trixie main`;

/** Only what the build uses. Following their dependencies would also fetch libc and Google Cloud's libraries. */
const packages = [
  "golang-1.24-go",
  "golang-1.24-src",
  "golang-connectrpc-connect-dev",
  "golang-github-golang-protobuf-1-5-dev",
  "golang-github-grpc-ecosystem-grpc-gateway-dev",
  "golang-golang-x-net-dev",
  "golang-golang-x-sys-dev",
  "golang-golang-x-text-dev",
  "golang-google-genproto-dev",
  "golang-google-grpc-dev",
  "golang-google-protobuf-dev",
  "golang-grpc-gateway",
  "protoc-gen-go",
  "protoc-gen-go-grpc",
];

export interface Toolchain {
  goRoot: string;
  /** Holds the libraries' sources. */
  goPath: string;
  /** The folder of protoc's plugins. */
  plugins: string;
}

/** Downloads the packages into `folder`, with the system's proxy settings but none of its state, sources or hooks. */
async function download(folder: string): Promise<string[]> {
  for (const name of ["lists/partial", "archives/partial", "empty"]) mkdirSync(join(folder, name), { recursive: true });
  const config = `
    #clear APT::Update;
    #clear APT::Default-Release;
    Dir::Etc "${folder}";
    Dir::Etc::sourceparts "empty";
    Dir::Etc::preferencesparts "empty";
    Dir::Cache "${folder}";
    Dir::State "${folder}";
    Dir::State::status "${folder}/status";
    Acquire::Retries "3";
  `;
  writeFileSync(join(folder, "apt.conf"), config);
  writeFileSync(join(folder, "sources.list"), `${source}\n`);
  writeFileSync(join(folder, "status"), "");
  const apt = (...args: string[]) => run("apt-get", ["-qq", "-c", "apt.conf", ...args], { cwd: folder });
  await apt("update", "--error-on=any");
  await apt("download", ...packages);
  return readdirSync(folder).flatMap((name) => (name.endsWith(".deb") ? join(folder, name) : []));
}

/** Go and its gRPC libraries, unpacked from Debian trixie's packages. It installs nothing and needs no root. */
export async function findToolchain(): Promise<Toolchain> {
  const root = await cached("toolchain", [source, process.arch, ...packages], async (output, scratch) => {
    if (!existsSync(keyring)) {
      throw new Error(
        `The Go servers are built from Debian's packages, and ${keyring} is not here to verify them. ` +
          "Run this suite on Debian 12 or later, with a current debian-archive-keyring.",
      );
    }
    mkdirSync(output);
    for (const file of await download(scratch)) await run("dpkg", ["-x", file, output]);
  });
  return {
    goRoot: join(root, "usr/lib/go-1.24"),
    goPath: join(root, "usr/share/gocode"),
    plugins: join(root, "usr/bin"),
  };
}
