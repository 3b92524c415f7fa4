import { expect } from "@playwright/test";

export function succeed(project, command, ...args) {
  const { status, stdout, output } = project.run(command, args);
  expect(status, `${command} ${args.join(" ")}\n${output}`).toBe(0);
  return stdout;
}
