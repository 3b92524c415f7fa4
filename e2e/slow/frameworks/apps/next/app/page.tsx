import { connection } from "next/server";
import { guide } from "@/lib/guide.server";
import { describe } from "@/lib/tour";
import { Visit } from "./visit";

export default async function Home() {
  await connection();
  const place = await guide.getPlace({ name: "Server" });
  return (
    <>
      <p id="server">{describe(place)}</p>
      <Visit place={place} />
    </>
  );
}
