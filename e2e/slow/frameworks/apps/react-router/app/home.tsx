import { useEffect } from "react";
import type { Route } from "./+types/home";
import { guide as browserGuide } from "./guide";
import { guide } from "./guide.server";
import { describe, tour } from "./tour";

export async function loader({ request }: Route.LoaderArgs) {
  const place = await guide.getPlace({ name: "Server" }, { signal: request.signal });
  return { place, text: describe(place) };
}

export default function Home({ loaderData }: Route.ComponentProps) {
  useEffect(() => tour(browserGuide, loaderData.place as never), [loaderData]);
  return <p id="server">{loaderData.text}</p>;
}
