// Holds the docs to the product: their samples, their excerpts of the frameworks' apps, their links and their tables.
import { removeProjects } from "../../../testing/project.ts";
import { findStaleExcerpts } from "./excerpts.ts";
import { findBrokenLinks } from "./links.ts";
import { pages } from "./pages.ts";
import { findTypeErrors } from "./samples.ts";
import { findLongCells } from "./tables.ts";

process.on("exit", removeProjects);

const faults = [
  ...findTypeErrors(pages),
  ...pages.flatMap((page) => [...findStaleExcerpts(page), ...findBrokenLinks(page), ...findLongCells(page)]),
];
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log(`The samples, links and tables of ${pages.length} pages hold.`);
