// Holds the docs to the product: their samples, their excerpts of the frameworks' apps, and their links.
import { removeProjects } from "../../../testing/project.ts";
import { findStaleExcerpts } from "./excerpts.ts";
import { findBrokenLinks } from "./links.ts";
import { pages } from "./pages.ts";
import { findTypeErrors } from "./samples.ts";

process.on("exit", removeProjects);

const faults = [
  ...findTypeErrors(pages),
  ...pages.flatMap((page) => [...findStaleExcerpts(page), ...findBrokenLinks(page)]),
];
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log(`The samples and links of ${pages.length} pages hold.`);
