"use client";

import { PlaceCodec } from "@proto/place.proto";

export default function Codec() {
  return <p>{PlaceCodec.decode(PlaceCodec.encode({ name: "Ada" })).name}</p>;
}
