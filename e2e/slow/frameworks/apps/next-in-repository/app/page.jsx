"use client";

export default function Bare() {
  return <p>Ada</p>;
}
