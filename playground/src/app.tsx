import { createChannel } from "protolane";
import { type ReactNode, useState } from "react";
import { createRouteGuideClient } from "../proto/route_guide.proto";

const guide = createRouteGuideClient(createChannel({ baseUrl: "/" }));
const lo = { latitude: 430000000, longitude: 0 };
const hi = { latitude: 520000000, longitude: 170000000 };

export function App(): ReactNode {
  const [names, setNames] = useState<string[]>([]);
  const [status, setStatus] = useState("");

  async function lookUp(): Promise<void> {
    const feature = await guide.getFeature({ latitude: 488584000, longitude: 22945000 });
    setNames([feature.name]);
  }

  async function search(): Promise<void> {
    setNames([]);
    for await (const feature of guide.listFeatures({ lo, hi })) setNames((names) => [...names, feature.name]);
  }

  function run(call: () => Promise<void>): void {
    setStatus("Calling");
    call().then(
      () => setStatus("OK"),
      (error) => setStatus(`${error}`),
    );
  }

  return (
    <main>
      <h1>Route guide</h1>
      <button type="button" disabled={status === "Calling"} onClick={() => run(lookUp)}>
        GetFeature
      </button>
      <button type="button" disabled={status === "Calling"} onClick={() => run(search)}>
        ListFeatures
      </button>
      <p role="status">{status}</p>
      <ul aria-label="Landmarks">
        {names.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </main>
  );
}
