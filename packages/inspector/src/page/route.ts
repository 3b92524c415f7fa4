import { useEffect, useState } from "preact/hooks";

/** What the address says is open. `file` tells apart services of one name. */
export interface Route {
  view: "traffic" | "explore";
  method?: string;
  file?: string;
}

export function hrefOf({ view, method, file }: Route): string {
  return `#${view}${method ? `/${method}` : ""}${file ? `?${new URLSearchParams({ file })}` : ""}`;
}

function currentRoute(): Route {
  const [, view, method, query] = /^#(explore)(?:\/([^?]*))?(?:\?(.*))?$/.exec(location.hash) ?? [];
  return view
    ? { view: "explore", method, file: new URLSearchParams(query).get("file") ?? undefined }
    : { view: "traffic" };
}

/** The view that is open, and the place in Explore, which stays as it was while Traffic is open. */
export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    function follow(): void {
      const next = currentRoute();
      setRoute((before) => (next.view === "traffic" ? { ...before, ...next } : next));
    }
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}
