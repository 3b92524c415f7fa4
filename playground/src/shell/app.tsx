import { type ReactNode, useState, useSyncExternalStore } from "react";
import { type Choice, choices } from "../connection/choices.ts";
import { readSettings, type Settings, writeSettings } from "../connection/settings.ts";
import { useBackend } from "../connection/use-backend.ts";
import { ClientChoice } from "../connection/use-clients.ts";
import { type Demo, demos } from "../demos/catalogue.ts";
import { Placeholder } from "../ui/placeholder.tsx";
import { Header } from "./header.tsx";
import { Lane } from "./lane.tsx";
import { Source } from "./source.tsx";
import "./shell.css";

export function App(): ReactNode {
  const [settings, setSettings] = useState(readSettings);
  const choice = choices[settings.client];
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
    const refusal = refusalOf(choice, demo);
    if (refusal) {
      return (
        <Placeholder title={refusal.title}>
          <p>{refusal.remedy}</p>
          <button type="button" className="primary" onClick={() => change({ client: "binary" })}>
            Switch to gRPC-Web
          </button>
        </Placeholder>
      );
    }
    return (
      <>
        {demo.streams === "requests" && choice.sendsRequests === "together" && (
          <p className="notice">
            Over {choice.name}, the messages wait in the page and leave in one request when you finish. Over gRPC-Web,
            each leaves at once.
          </p>
        )}
        <demo.Stage key={`${settings.client} ${settings.backend}`} />
      </>
    );
  }

  return (
    <ClientChoice value={choice}>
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
        <Source key={demo.id} demo={demo} choice={choice} />
      </main>
    </ClientChoice>
  );
}

/** Why a client cannot carry a demo's call, if it cannot. */
function refusalOf(choice: Choice, { streams, usesQuery }: Demo): { title: string; remedy: string } | undefined {
  const { name, sendsRequests, isForeign } = choice;
  if (usesQuery && isForeign) {
    return {
      title: `${name} has no keys for protolane/query`,
      remedy:
        "The keys are made from what protolane’s own clients know of each method. Any other position of the switch has those.",
    };
  }
  const remedy =
    "protolane’s gRPC-Web sends each request over a WebSocket, which the gateway and the mocks both answer.";
  if (streams && sendsRequests === "never") return { title: `${name} cannot stream requests from a browser`, remedy };
  if (streams === "both ways" && sendsRequests === "together") {
    return { title: `${name} cannot stream both ways from a browser`, remedy };
  }
  return undefined;
}

function onHashChange(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}
