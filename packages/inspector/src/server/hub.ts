import { Code } from "@connectrpc/connect";
import type { WebSocket } from "ws";
import type { Call } from "../calls/call.ts";
import { createHistory } from "../calls/history.ts";
import type { Notice, ProjectInfo } from "../calls/notices.ts";
import { createOutbox, type Outbox } from "../calls/outbox.ts";

/** Takes calls from the app's pages, workers and server code, remembers the latest, and passes them on to the inspector's pages. */
export interface Hub {
  /** `address` is that of the device at the other end. */
  addApp(socket: WebSocket, address: string): void;
  /** `isForwarded` says that the address is only that of a proxy or a tunnel. */
  addViewer(socket: WebSocket, address: string, isForwarded?: boolean): void;
  /** Takes a call that was made in this process. Only a viewer on this machine sees it. */
  addServerCall(update: Call): void;
  /** Tells the open pages what the project's files now are. */
  projectChanged(): void;
}

/** What the id of a call from server code starts with, where any other has the address of its device. */
const SERVER = "server ";

interface Viewer {
  socket: WebSocket;
  outbox: Outbox;
  sees(call: Call): boolean;
  /** The project as it was last told. */
  project?: string;
}

export function createHub(describeProject: () => Promise<ProjectInfo>): Hub {
  const history = createHistory();
  const viewers = new Set<Viewer>();
  let describing = Promise.resolve();
  let isQueued = false;

  function publish(update: Call): void {
    history.add(update);
    for (const { outbox, sees } of viewers) if (sees(update)) outbox.add(update);
  }

  function sendHistory({ outbox, sees }: Viewer): void {
    for (const call of history.list().filter(sees)) outbox.add(call);
    outbox.flush();
  }

  function clear({ sees }: Viewer): void {
    history.remove((call) => call.outcome !== undefined && sees(call));
    for (const viewer of viewers) {
      viewer.outbox.remove(() => true);
      viewer.socket.send(JSON.stringify({ type: "clear" } satisfies Notice));
      sendHistory(viewer);
    }
  }

  function projectChanged(): void {
    // A project that nobody looks at is not compiled.
    if (isQueued || viewers.size === 0) return;
    isQueued = true;
    describing = describing.then(async () => {
      isQueued = false;
      const project = await describeProject().catch((error: Error) => ({ files: [], problems: [error.message] }));
      const notice = JSON.stringify({ type: "project", project } satisfies Notice);
      for (const viewer of viewers) {
        if (viewer.project !== notice) viewer.socket.send(notice);
        viewer.project = notice;
      }
    });
  }

  return {
    projectChanged,
    addServerCall: (update) => publish({ ...update, id: SERVER + update.id }),
    addApp(socket, address) {
      const prefix = `${address} ${crypto.randomUUID()} `;
      socket.on("message", (data) => {
        try {
          for (const update of JSON.parse(`${data}`).calls as Call[]) publish({ ...update, id: prefix + update.id });
        } catch {
          socket.close(1007, "expected a batch of calls");
        }
      });
      socket.on("close", () => {
        for (const call of history.list()) {
          if (call.outcome || !call.id.startsWith(prefix)) continue;
          const ms = Math.max(0, Date.now() - call.startedAt);
          const outcome = { code: Code.Canceled, message: "the page was closed or reloaded", ms };
          publish({ ...call, messages: [], outcome });
        }
      });
    },
    addViewer(socket, address, isForwarded) {
      // Under `vite --host` anyone on the network can open the page, and calls hold credentials.
      const sees = ({ id }: Call): boolean =>
        id.startsWith(SERVER)
          ? isLoopback(address) && !isForwarded
          : isLoopback(address) || id.startsWith(`${address} `);
      const viewer = { socket, sees, outbox: createOutbox(() => socket) };
      viewers.add(viewer);
      socket.on("message", () => clear(viewer));
      socket.on("close", () => viewers.delete(viewer));
      sendHistory(viewer);
      projectChanged();
    },
  };
}

function isLoopback(address: string): boolean {
  return /^(?:::1$|(?:::ffff:)?127\.)/.test(address);
}
