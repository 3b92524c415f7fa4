import type { ComponentType } from "react";
import type { Clients } from "../connection/clients.ts";
import { Booking } from "./failures/booking.tsx";
import { Deadline } from "./failures/deadline.tsx";
import { Retry } from "./failures/retry.tsx";
import { Chat } from "./route-guide/chat.tsx";
import { LookUp } from "./route-guide/look-up.tsx";
import { Route } from "./route-guide/route.tsx";
import { Search } from "./route-guide/search.tsx";
import { SignIn } from "./sign-in/sign-in.tsx";
import { Ticker } from "./ticker/ticker.tsx";

export interface Demo {
  id: string;
  label: string;
  topic: string;
  title: string;
  lead: string;
  Stage: ComponentType;
  /** The files whose `#region` to show, by title. */
  code: Record<string, string>;
  clients: (keyof Clients)[];
  proto: string;
  methods: string[];
  /** Set if the call has a stream of requests, which not every client can carry. */
  streams?: "requests" | "both ways";
  /** Set if the demo uses protolane/query, which takes only protolane's clients. */
  usesQuery?: true;
}

export const demos: Demo[] = [
  {
    id: "search",
    label: "Search",
    topic: "server stream",
    title: "A stream is a for loop",
    lead: "Drag a rectangle. Each landmark appears as its message arrives, and a new search cancels the last.",
    Stage: Search,
    code: { "The call": "src/demos/route-guide/search.tsx" },
    clients: ["guide"],
    proto: "proto/route_guide.proto",
    methods: ["ListFeatures"],
  },
  {
    id: "look-up",
    label: "Look up",
    topic: "unary",
    title: "A call is a promise",
    lead: "Click the map to find the nearest landmark. The .proto file types both messages.",
    Stage: LookUp,
    code: { "The call": "src/demos/route-guide/look-up.tsx" },
    clients: ["guide"],
    proto: "proto/route_guide.proto",
    methods: ["GetFeature"],
  },
  {
    id: "route",
    label: "Route",
    topic: "client stream",
    title: "Many messages, one answer",
    lead: "Click or drag to draw a route. Each point is a message, and the server sums up when you finish.",
    Stage: Route,
    code: { "The call": "src/demos/route-guide/route.tsx" },
    clients: ["guide"],
    proto: "proto/route_guide.proto",
    methods: ["RecordRoute"],
    streams: "requests",
  },
  {
    id: "chat",
    label: "Chat",
    topic: "bidirectional",
    title: "Both ways at once",
    lead: "Open a second tab, choose a spot in each, and talk. One call carries the notes in both directions.",
    Stage: Chat,
    code: { "The call": "src/demos/route-guide/chat.tsx" },
    clients: ["guide"],
    proto: "proto/route_guide.proto",
    methods: ["RouteChat"],
    streams: "both ways",
  },
  {
    id: "ticker",
    label: "Ticker",
    topic: "resume",
    title: "A stream that survives",
    lead: "Pause it, and the page stops reading. Cut the connection, and it carries on later with no gap or repeat.",
    Stage: Ticker,
    code: { "The call": "src/demos/ticker/use-feed.ts" },
    clients: ["ticker"],
    proto: "proto/ticker.proto",
    methods: ["Watch"],
  },
  {
    id: "sign-in",
    label: "Sign in",
    topic: "bearer, logger",
    title: "Tokens that renew themselves",
    lead: "The token lasts eight seconds. Call after that, and the log shows the refusal, one refresh and the repeat.",
    Stage: SignIn,
    code: { "In the page": "src/demos/sign-in/use-session.ts", "On the server": "services/account.ts" },
    clients: ["auth", "account"],
    proto: "proto/account.proto",
    methods: ["SignIn", "Refresh", "GetProfile"],
  },
  {
    id: "deadline",
    label: "Deadline",
    topic: "timeoutMs",
    title: "Know when to give up",
    lead: "The deadline travels with the call, so the page stops waiting and the server stops working.",
    Stage: Deadline,
    code: { "The call": "src/demos/failures/deadline.tsx" },
    clients: ["faults"],
    proto: "proto/faults.proto",
    methods: ["Work"],
  },
  {
    id: "retry",
    label: "Retry",
    topic: "backoff",
    title: "Try again, politely",
    lead: "The schema marks this method as safe to repeat, so it gets four attempts, with a longer wait before each.",
    Stage: Retry,
    code: { "The call": "src/demos/failures/retry.tsx" },
    clients: ["faults"],
    proto: "proto/faults.proto",
    methods: ["Flake"],
  },
  {
    id: "booking",
    label: "Rich error",
    topic: "TanStack Query",
    title: "Errors that name the field",
    lead: "Only the server checks this form. Its error carries typed details, which land on the fields that they name.",
    Stage: Booking,
    code: { "The calls": "src/demos/failures/booking.tsx" },
    clients: ["tours"],
    proto: "proto/tours.proto",
    methods: ["ListTours", "BookTour"],
    usesQuery: true,
  },
];
