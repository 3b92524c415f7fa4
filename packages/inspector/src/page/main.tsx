import { render } from "preact";
import { App } from "./app.tsx";
import { openFeed } from "./feed.ts";

render(<App feed={openFeed()} />, document.body);
