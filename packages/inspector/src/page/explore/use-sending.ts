import type { Message } from "@bufbuild/protobuf";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Call } from "../../calls/call.ts";
import { type Request, type Sending, startSending } from "../../explore/send.ts";
import type { Feed } from "../feed.ts";

export interface SendingState {
  /** `open` is a running call that takes more messages. */
  phase: "idle" | "open" | "running";
  /** The latest call, from its first byte on. */
  call?: Call;
  /** Why the latest call did not get as far as that. */
  refusal?: string;
  start(request: Request): void;
  send(messages: Message[]): void;
  end(): void;
  cancel(): void;
}

/** One call at a time, which is cancelled when its method is left. */
export function useSending(feed: Feed): SendingState {
  const [state, setState] = useState<Pick<SendingState, "phase" | "refusal">>({ phase: "idle" });
  const current = useRef<{ sending?: Sending; call?: Call }>({});
  const cancel = (): void => current.current.sending?.cancel();
  useEffect(() => cancel, []);

  function start(request: Request): void {
    cancel();
    const attempt: typeof current.current = {};
    current.current = attempt;
    attempt.sending = startSending(request, (update) => {
      feed.add(update);
      attempt.call = feed.history.get(update.id);
    });
    function finish(error?: Error): void {
      if (current.current === attempt) setState({ phase: "idle", refusal: attempt.call ? undefined : error?.message });
    }
    attempt.sending.done.then(() => finish(), finish);
    setState({ phase: attempt.sending.isOpenEnded ? "open" : "running" });
  }

  return {
    ...state,
    call: current.current.call,
    start,
    cancel,
    send: (messages) => current.current.sending?.send(messages),
    end() {
      current.current.sending?.end();
      setState({ phase: "running" });
    },
  };
}
