import { type ReactNode, useState, useSyncExternalStore } from "react";
import { readSettings, type Settings, writeSettings } from "../connection/settings.ts";
import { useBackend } from "../connection/use-backend.ts";
import { ClientChoice } from "../connection/use-connect.ts";
import { demos } from "../demos/catalogue.ts";
import { Placeholder } from "../ui/placeholder.tsx";
import { Header } from "./header.tsx";
import { Lane } from "./lane.tsx";
import { Source } from "./source.tsx";
import "./shell.css";

export function App(): ReactNode {
  const [settings, setSettings] = useState(readSettings);
  const backend = useBackend(settings.backend);
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const demo = demos.find(({ id }) => hash === `#/${id}`) ?? demos[0];

  function change(part: Partial<Settings>): void {
    const next = { ...settings, ...part };
    writeSettings(next);
    setSettings(next);
  }

  function stage(): ReactNode {
    if (backend === "starting") return <Placeholder title="Starting the backend…" busy />;
    if (backend instanceof Error) {
      return (
        <Placeholder title="msw could not start">
          <p>
            Its script or its service worker did not load. Check that the browser allows service workers, and reload.
          </p>
          <p className="mono">{backend.message}</p>
        </Placeholder>
      );
    }
    if (demo.streamsRequests && settings.client === "connect-web") {
      return (
        <Placeholder title="connect-web cannot stream requests from a browser">
          <p>protolane sends them over a WebSocket, which the gateway and the mocks both answer.</p>
          <button type="button" className="primary" onClick={() => change({ client: "binary" })}>
            Switch to protolane
          </button>
        </Placeholder>
      );
    }
    return <demo.Stage key={`${settings.client} ${settings.backend}`} />;
  }

  return (
    <ClientChoice value={settings.client}>
      <title>{`${demo.label} · protolane playground`}</title>
      <Header settings={settings} onChange={change} />
      <Lane current={demo} />
      <main>
        <section className="demo" aria-labelledby="title">
          <h1 id="title">{demo.title}</h1>
          <p className="lead">{demo.lead}</p>
          {import.meta.env.PROD && settings.backend === "grpc" && (
            <p className="notice">
              grpc-js runs under <code>npm start</code> and <code>vite preview</code>. On a static site, choose msw.
            </p>
          )}
          {stage()}
        </section>
        <Source key={demo.id} demo={demo} client={settings.client} />
      </main>
    </ClientChoice>
  );
}

function onHashChange(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}
