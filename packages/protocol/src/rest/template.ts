// The path templates of google/api/http.proto, such as /v1/{name=shelves/*}:archive.

export interface Variable {
  /** The path of its field, such as `book.name`. */
  field: string;
  /** The segments that it spans, `end` excluded. */
  start: number;
  end: number;
}

export interface Template {
  /** Each is a literal, `*` for any one segment, or `**` for any number. */
  segments: string[];
  variables: Variable[];
  /** With its colon, or empty. */
  suffix: string;
}

/** Throws if it is not a template. Segments may follow `**`: http.proto forbids that, but Google's own files have it. */
export function parseTemplate(text: string): Template {
  const suffix = /:[^/{}]+$/.exec(text)?.[0] ?? "";
  const template: Template = { segments: [], variables: [], suffix };
  const { segments, variables } = template;
  const rest = text
    .slice(0, text.length - suffix.length)
    .replace(
      /\/(?:\{([\w.]+)(?:=([^{}]+))?\}|([^/{}]*))(?=\/|$)/gy,
      (_, field: string | undefined, pattern = "*", literal = "") => {
        const start = segments.length;
        segments.push(...(field ? pattern : literal).split("/"));
        if (field) variables.push({ field, start, end: segments.length });
        return "";
      },
    );
  if (rest || !segments.length || /[?#\\]/.test(text) || segments.indexOf("**") !== segments.lastIndexOf("**")) {
    throw new Error(`${JSON.stringify(text)} is not a path template; write one like "/v1/{name=shelves/*}"`);
  }
  return template;
}

/** If `parts` fit `pattern`, gives the function from a position in the pattern to that among the parts. */
export function matchSegments(pattern: string[], parts: string[]): ((position: number) => number) | undefined {
  const any = pattern.indexOf("**");
  const extra = parts.length - pattern.length;
  if (any < 0 ? extra !== 0 : extra < -1) return undefined;
  const at = (position: number): number => (any >= 0 && position > any ? position + extra : position);
  const fits = (segment: string, position: number): boolean =>
    segment === "**" || (segment === "*" ? parts[at(position)] !== "" : segment === parts[at(position)]);
  return pattern.every(fits) ? at : undefined;
}
