"use client";

import { useEffect } from "react";
import { guide } from "@/lib/guide";
import type { Place } from "@/lib/place.proto";
import { tour } from "@/lib/tour";

export function Visit({ place }: { place: Place }) {
  useEffect(() => tour(guide, place), [place]);
  return null;
}
