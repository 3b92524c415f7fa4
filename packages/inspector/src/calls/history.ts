import type { Call, CapturedMessage } from "./call.ts";

export const MAX_CALLS = 500;

/** Weights are in characters of JSON, which is close to bytes of memory. */
const MAX_WEIGHT = 48 * 2 ** 20;

/** A call keeps its first messages, which hold the request, and its latest ones. Each end has a weight of its own. */
const FIRST_MESSAGES = 100;
const LATEST_MESSAGES = 900;
const MAX_END_WEIGHT = 8 * 2 ** 20;

/** Trimming only once a call is this far over its limits makes adding a message cheap. */
const SLACK = 1.2;

/** The latest calls, within fixed bounds. It is the app's outbox, the server's memory and the page's model. */
export interface History {
  /** Merges an update in. The call becomes a new object, which shares its list of messages with the old one. */
  add(update: Call): void;
  get(id: string): Call | undefined;
  /** Oldest first. */
  list(): Call[];
  /** Lists the calls and forgets them. */
  take(): Call[];
  /** Forgets the calls that `test` picks. */
  remove(test: (call: Call) => boolean): void;
}

interface Entry {
  call: Call;
  headWeight: number;
  messagesWeight: number;
}

export function createHistory(): History {
  const entries = new Map<string, Entry>();
  let weight = 0;

  function forget({ call, headWeight, messagesWeight }: Entry): void {
    entries.delete(call.id);
    weight -= headWeight + messagesWeight;
  }

  function evict(isCandidate: (call: Call) => boolean): void {
    for (const entry of entries.values()) {
      if (entries.size <= MAX_CALLS && weight <= MAX_WEIGHT) return;
      if (isCandidate(entry.call)) forget(entry);
    }
  }

  function add(update: Call): void {
    const before = entries.get(update.id);
    const entry = merge(before, update);
    weight += entry.headWeight + entry.messagesWeight - (before ? before.headWeight + before.messagesWeight : 0);
    entries.set(update.id, entry);
    // A stream that is still open outlives the short calls that came after it.
    evict(({ id, outcome }) => outcome !== undefined && id !== update.id);
    evict(() => true);
  }

  const list = (): Call[] => Array.from(entries.values(), ({ call }) => call);

  return {
    add,
    list,
    get: (id) => entries.get(id)?.call,
    take() {
      const calls = list();
      entries.clear();
      weight = 0;
      return calls;
    },
    remove(test) {
      for (const entry of entries.values()) if (test(entry.call)) forget(entry);
    },
  };
}

function merge(before: Entry | undefined, update: Call): Entry {
  let messages = before?.call.messages ?? [];
  let messagesWeight = before?.messagesWeight ?? 0;
  for (const message of update.messages) {
    // A compressed message is reported once it is inflated, which may be after the next one.
    messages.splice(messages.findLastIndex(({ index }) => index < message.index) + 1, 0, message);
    messagesWeight += weigh(message);
  }
  if (messages.length > (FIRST_MESSAGES + LATEST_MESSAGES) * SLACK || messagesWeight > 2 * MAX_END_WEIGHT * SLACK) {
    const first = fitting(messages, FIRST_MESSAGES).filter(({ index }) => index < FIRST_MESSAGES);
    messages = [...first, ...fitting(messages.slice(first.length).reverse(), LATEST_MESSAGES).reverse()];
    messagesWeight = messages.reduce((sum, message) => sum + weigh(message), 0);
  }
  return { call: { ...update, messages }, headWeight: weighHead(update), messagesWeight };
}

/** As many messages from the front as one end of a call may hold. */
function fitting(messages: CapturedMessage[], count: number): CapturedMessage[] {
  let room = MAX_END_WEIGHT;
  return messages.slice(0, count).filter((message) => {
    room -= weigh(message);
    return room >= 0;
  });
}

function weigh({ data = "" }: CapturedMessage): number {
  return 100 + data.length;
}

function weighHead({ requestHeader, responseHeader = [], trailer = [], outcome, http }: Call): number {
  let weight = 500 + (outcome?.message.length ?? 0) + (http?.path.length ?? 0);
  if (outcome?.details) weight += JSON.stringify(outcome.details).length;
  for (const fields of [requestHeader, responseHeader, trailer]) {
    for (const [name, value] of fields) weight += name.length + value.length;
  }
  return weight;
}
