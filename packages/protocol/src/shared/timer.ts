/** `setTimeout` fires at once when given more than this, about 25 days. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** `setTimeout` for a delay of any length. Returns a function that stops the timer. */
export function startTimer(ms: number, onTimeout: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  function wait(left: number): void {
    timer = setTimeout(left > MAX_DELAY_MS ? () => wait(left - MAX_DELAY_MS) : onTimeout, Math.min(left, MAX_DELAY_MS));
  }
  wait(Math.ceil(ms));
  return () => clearTimeout(timer);
}
