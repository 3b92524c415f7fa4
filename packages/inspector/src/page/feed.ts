import type { Call } from "../calls/call.ts";
import { createHistory, type History } from "../calls/history.ts";
import { INSPECTOR_PROTOCOL, type Notice } from "../calls/notices.ts";
import { type Catalog, createCatalog } from "../messages/catalog.ts";

const RETRY_MS = 1000;

/** However fast calls come, the page is drawn no more often than this. */
const REDRAW_MS = 100;

/** All that the dev server has told the page. */
export interface Feed {
  connection: "connecting" | "live" | "lost";
  /** Missing until the project has been compiled. */
  catalog?: Catalog;
  history: History;
  /** Adds a call that this page makes. */
  add(update: Call): void;
  /** Forgets the calls that have ended. */
  clear(): void;
  onChange(): void;
}

export function openFeed(): Feed {
  const history = createHistory();
  let socket: WebSocket;
  let isScheduled = false;

  const feed: Feed = {
    connection: "connecting",
    history,
    onChange() {},
    add(update) {
      history.add(update);
      changed();
    },
    clear() {
      history.remove(({ outcome }) => outcome !== undefined);
      if (socket.readyState === WebSocket.OPEN) socket.send("clear");
      feed.onChange();
    },
  };

  function changed(): void {
    if (isScheduled) return;
    isScheduled = true;
    setTimeout(() => {
      isScheduled = false;
      feed.onChange();
    }, REDRAW_MS);
  }

  /** The server is about to send all that it has, which leaves out only what this page is sending. */
  function startOver(): void {
    history.remove(({ outcome, source }) => outcome !== undefined || !source.startsWith("inspector"));
  }

  function receive(notice: Notice): void {
    if (notice.type === "calls") for (const update of notice.calls) history.add(update);
    else if (notice.type === "project") feed.catalog = createCatalog(notice.project);
    else startOver();
    changed();
  }

  function connect(): void {
    socket = new WebSocket(new URL("view", location.href).href.replace("http", "ws"), INSPECTOR_PROTOCOL);
    socket.onmessage = ({ data }) => receive(JSON.parse(data));
    socket.onopen = () => {
      feed.connection = "live";
      startOver();
      changed();
    };
    socket.onclose = () => {
      feed.connection = "lost";
      changed();
      setTimeout(connect, RETRY_MS);
    };
  }

  connect();
  return feed;
}
