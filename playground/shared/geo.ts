import { create } from "@bufbuild/protobuf";
import { geoDistance } from "d3-geo";
import { type Point, PointSchema } from "../proto/route_guide.proto";

export type Degrees = [longitude: number, latitude: number];

const unitsPerDegree = 1e7;
const earthRadiusMetres = 6_371_000;

export function toPoint([longitude, latitude]: Degrees): Point {
  return create(PointSchema, {
    latitude: Math.round(latitude * unitsPerDegree),
    longitude: Math.round(longitude * unitsPerDegree),
  });
}

export function toDegrees({ longitude, latitude }: Point): Degrees {
  return [longitude / unitsPerDegree, latitude / unitsPerDegree];
}

export function metresBetween(a: Point, b: Point): number {
  return geoDistance(toDegrees(a), toDegrees(b)) * earthRadiusMetres;
}
