import { afterAll, expect, test } from "vitest";
import { assertSameBothWays, fixtureMessages, programs } from "../../../testing/both-ways/programs.ts";
import { createProject, removeProjects } from "../../../testing/project.ts";

afterAll(removeProjects);
const messages = await fixtureMessages();

test.each(Object.values(programs).map((calls) => [Object.keys(calls).join(", "), calls]))(
  "compiled calls give what protobuf-es gives, on sloppy input too: %s",
  async (_, calls) => {
    const project = createProject({ "package.json": { type: "module" } }).install();
    const { returned, threw } = await assertSameBothWays(project, calls, messages, { seeds: 20 });
    expect(returned).toBeGreaterThan(threw / 2);
  },
);
