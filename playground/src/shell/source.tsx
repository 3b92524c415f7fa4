import type { ReactNode } from "react";
import { type ParseOptions, parse, render } from "sugar-high/core";
import * as typescript from "sugar-high/lang/typescript";
import type { Choice } from "../connection/choices.ts";
import type { Demo } from "../demos/catalogue.ts";
import { region, setUp, wholeFile } from "./excerpts.ts";
import "./source.css";

const protobuf: ParseOptions = {
  keywords: new Set("syntax package import service rpc returns stream option message optional repeated".split(" ")),
  typeKeywords: new Set("bool bytes double int32 int64 string uint32".split(" ")),
  onCommentStart: (current, next) => current + next === "//",
  onCommentEnd: (_previous, current) => current === "\n",
};

/** How a demo's client is made, the lines that drive it, and its schema. */
export function Source({ demo, choice }: { demo: Demo; choice: Choice }): ReactNode {
  const connection = `src/connection/${choice.file}`;
  return (
    <aside className="source" aria-label="Source">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div tabIndex={0}>
        <Listing title="The set-up" path={connection} text={setUp(connection, demo.proto, demo.clients)} />
        {Object.entries(demo.code).map(([title, path]) => (
          <Listing key={path} title={title} path={path} text={region(path)} />
        ))}
        <Listing title="The schema" path={demo.proto} text={wholeFile(demo.proto)} methods={demo.methods} />
      </div>
    </aside>
  );
}

interface ListingProps {
  title: string;
  path: string;
  text: string;
  /** The methods whose lines stand out. */
  methods?: string[];
}

function Listing({ title, path, text, methods = [] }: ListingProps): ReactNode {
  const html = render(parse(text, path.endsWith(".proto") ? protobuf : typescript), {
    markLine(line) {
      if (methods.some((name) => line.value.includes(`rpc ${name}(`))) line.className += " marked";
    },
  });
  return (
    <figure>
      <figcaption>
        <strong>{title}</strong> <span>{path}</span>
      </figcaption>
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: our own files, escaped by the highlighter */}
      <pre dangerouslySetInnerHTML={{ __html: html }} />
    </figure>
  );
}
