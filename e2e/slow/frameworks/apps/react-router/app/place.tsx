import { fromJson, toJson } from "@bufbuild/protobuf";
import type { Route } from "./+types/place";
import { guide } from "./guide.server";
import { PlaceSchema } from "./place.proto";

export async function loader({ params, request }: Route.LoaderArgs) {
  const place = await guide.getPlace({ name: params.name }, { signal: request.signal });
  return toJson(PlaceSchema, place);
}

export default function Place({ loaderData }: Route.ComponentProps) {
  const place = fromJson(PlaceSchema, loaderData);
  return <h1>{`${place.name}, ${place.photo.byteLength} bytes`}</h1>;
}
