/** What a backend may send on a new stream ahead of its reader. */
export const INITIAL_WINDOW_BYTES = 128 * 1024;
const largestWindowBytes = 16 * 1024 * 1024;

/** A round trip up to this long is two processes waiting for their turn, and gets a small window whatever its rate. */
const shortTripMs = 5;
const shortTripBytes = 384 * 1024;
/** The rate that the windows of one connection grow for beyond that, between them: about two gigabits. */
const topBytesPerMs = 256 * 1024;
const growth = 8;

/** What the streams of a connection know about it together. */
export class Link {
  receivedBytes = 0;
  #roundTripMs = Infinity;

  /** The quickest answer so far, which leaves out the time that the peer spent on other work. */
  get roundTripMs(): number {
    return Number.isFinite(this.#roundTripMs) ? Math.max(this.#roundTripMs, shortTripMs) : shortTripMs;
  }

  /** Notes that the peer has answered what was sent at `sentAt`. It takes no PING, of which servers allow few. */
  answered(sentAt: number): void {
    this.#roundTripMs = Math.min(this.#roundTripMs, performance.now() - sentAt);
  }
}

/** How far the reader of a stream has come. */
export interface Demand {
  /** The bytes that have arrived and are still in memory. */
  unread: number;
  /** The further bytes without which the reader cannot go on, such as the rest of a message. */
  needed: number;
  /** Whether there is memory to spare for a larger window. */
  mayGrow: boolean;
}

/**
 * The flow control of one response. The window is the memory that a stalled reader holds, and also all that can arrive
 * in one round trip. So it follows what the reader takes in that time: small on a short link or for a slow reader.
 */
export class ReceiveWindow {
  readonly #link: Link;
  #size = INITIAL_WINDOW_BYTES;
  #received = 0;
  #granted = INITIAL_WINDOW_BYTES;
  /** Where the reader and the link stood when the window last took its size. */
  #round: { at: number; read: number; linkBytes: number } | undefined;
  /** A byte past `offset` answers the grant that was made at this time. */
  #probe: { at: number; offset: number } | undefined;

  constructor(link: Link) {
    this.#link = link;
  }

  /** Counts bytes that have arrived. Returns `false` if they are more than was granted. */
  receive(bytes: number): boolean {
    this.#round ??= { at: performance.now(), read: 0, linkBytes: this.#link.receivedBytes - bytes };
    this.#received += bytes;
    if (this.#probe && this.#received > this.#probe.offset) {
      this.#link.answered(this.#probe.at);
      this.#probe = undefined;
    }
    return this.#received <= this.#granted;
  }

  /** The bytes to grant now. That is 0 until there are enough to be worth a frame. */
  grant({ unread, needed, mayGrow }: Demand): number {
    const read = this.#received - unread;
    this.#resize(read, mayGrow);
    const least = this.#received + needed;
    const increment = Math.max(read + this.#size, least) - this.#granted;
    if (increment < this.#size / 4 && this.#granted >= least) return 0;
    this.#probe ??= { at: performance.now(), offset: this.#granted };
    this.#granted += increment;
    return increment;
  }

  #resize(read: number, mayGrow: boolean): void {
    const round = this.#round;
    if (!round || read - round.read < this.#size / 2) return;
    const { roundTripMs, receivedBytes } = this.#link;
    const now = performance.now();
    const bytes = read - round.read;
    const share = Math.min(1, bytes / (receivedBytes - round.linkBytes));
    // A multiple of the reader's rate, so that a rate which the window itself holds down can rise.
    const forReader = (growth * bytes * roundTripMs) / (now - round.at);
    const forLink = share * (shortTripBytes + topBytesPerMs * (roundTripMs - shortTripMs));
    const wanted = Math.min(forReader, forLink, this.#size * (mayGrow ? growth : 1), largestWindowBytes);
    this.#size = Math.max(Math.ceil(wanted), INITIAL_WINDOW_BYTES);
    this.#round = { at: now, read, linkBytes: receivedBytes };
  }
}
