import { Code, ConnectError } from "@connectrpc/connect";
import { startTimer } from "../../../protocol/src/index.ts";
import { callsBegun } from "../call/origin.ts";
import { explain } from "../errors.ts";

export type Token = string | null | undefined;

/**
 * Gives the current token, or nothing while nobody is signed in. It is asked before every call, so it should cache.
 * With `refresh` set, the server has rejected a token and a new one is needed.
 */
export type TokenSource = (context: { refresh: boolean }) => Token | Promise<Token>;

/** The tokens of one call. */
export interface CallTokens {
  current: Token | Promise<Token>;
  /** The token to try after the server has refused the current one, if there is any. */
  renew(): Token | Promise<Token>;
}

/** A question that the source has yet to answer. A call that begins meanwhile may be one that the source waits for. */
interface Question {
  refresh: boolean;
  /** The calls up to this one began before the question. */
  before: number;
  /** Those from there up to this one were made by the source, before its first `await`. */
  upTo: number;
  /** The methods whose calls have waited in vain, and so are taken for the source's own. */
  waitedOut?: Set<string>;
}

/** How long a call waits for a source that may be waiting for it. */
const MAX_WAIT_MS = 9000;

/** How often the source may be entered before it has returned. A guarded source that makes a call is entered twice. */
const MAX_NESTING = 4;

/** Asks `source` for the tokens of calls, shares each refresh among them, and lets none wait for itself. */
export function createTokenKeeper(
  source: TokenSource,
): (order: number, method: string, signal: AbortSignal) => CallTokens {
  const open = new Set<Question>();
  /** The latest refresh, finished or not. */
  let latest: Promise<Token> | undefined;
  let finished: typeof latest;
  let nesting = 0;

  function ask(refresh: boolean): Token | Promise<Token> {
    if (nesting === MAX_NESTING) throw cycleError("the token source keeps calling its own channel");
    const question = { refresh, before: callsBegun, upTo: Infinity };
    open.add(question);
    let answer: Token | Promise<Token>;
    nesting++;
    try {
      answer = source({ refresh });
    } catch (cause) {
      answer = Promise.reject(cause);
    }
    nesting--;
    question.upTo = callsBegun;
    const close = (): unknown => open.delete(question);
    if (typeof answer === "object" && answer) return Promise.resolve(answer).catch(sourceFailed).finally(close);
    close();
    return answer;
  }

  return (order, method, signal) => {
    const olderQuestions = (): Question[] => [...open].filter(({ before }) => before < order);
    const isOwnCall = ({ refresh, upTo, waitedOut }: Question): unknown =>
      (refresh && order <= upTo) || waitedOut?.has(method);

    /** Waits for a token, but not for long while one of `suspects` is open. */
    function limit(token: Promise<Token>, suspects: Question[]): Promise<Token> {
      if (suspects.length === 0) return token;
      return new Promise((resolve, reject) => {
        const stopTimer = startTimer(MAX_WAIT_MS, () => {
          const question = suspects.find((each) => open.has(each));
          if (!question) return;
          question.waitedOut = new Set(question.waitedOut).add(method);
          reject(cycleError(`no token came in ${MAX_WAIT_MS / 1000} s`));
        });
        signal.addEventListener("abort", stopTimer);
        token.then(resolve, reject).finally(stopTimer);
      });
    }

    const seen = finished;
    const current = ask(false);
    return {
      // A source may hand out the refresh that is under way, and this may be the call that the refresh makes.
      current:
        current instanceof Promise
          ? limit(
              current,
              olderQuestions().filter(({ refresh }) => refresh),
            )
          : current,
      renew() {
        const suspects = olderQuestions();
        if (suspects.some(isOwnCall)) return undefined;
        // A refresh that had not finished when this call began replaces the token that was rejected.
        if (!latest || latest === seen) {
          latest = Promise.resolve(ask(true)).finally(() => {
            finished = latest;
          });
        }
        return limit(latest, suspects);
      },
    };
  };
}

function sourceFailed(cause: unknown): never {
  throw explain(cause, Code.Unauthenticated, "the token source failed");
}

function cycleError(symptom: string): ConnectError {
  return new ConnectError(
    `${symptom}; give the call that gets the token its own authorization header`,
    Code.Unauthenticated,
  );
}
