import type { MessageIterator } from "../call/message-iterator.ts";

/** The next of these messages, if it is at hand. */
export function pollOf<T>(messages: AsyncIterable<T>): T | undefined {
  return (messages as Partial<MessageIterator<T>>).next?.poll?.();
}

/**
 * Lets the reader of a generator take the messages that are at hand from `poll`, which saves a fast stream the
 * generator's promises. A reader polls only while the generator is suspended.
 */
export function withPolling<T>(generator: AsyncGenerator<T>, poll: () => T | undefined): MessageIterator<T> {
  return Object.assign(generator, { next: Object.assign(generator.next.bind(generator), { poll }) });
}
