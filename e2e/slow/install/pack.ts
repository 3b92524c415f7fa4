import { expect } from "@playwright/test";
import manifest from "../../../package.json" with { type: "json" };
import { createProject, repository } from "../../../testing/project.ts";

export function succeed(project, command, ...args) {
  const { status, stdout, output } = project.run(command, args);
  expect(status, `${command} ${args.join(" ")}\n${output}`).toBe(0);
  return stdout;
}

export function pack() {
  const folder = createProject();
  succeed(folder, "npm", "pack", "--ignore-scripts", repository);
  return folder.path(`protolane-${manifest.version}.tgz`);
}
