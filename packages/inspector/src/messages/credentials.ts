// What counts as a credential. Hiding too much costs a click, and hiding too little a leak.

export const MASK = "••••••••";

const alwaysSecret = /pass(?:word|wd|phrase|code)|secret|credential|authorization|cookie|apikey|\b(?:jwt|otp|cv[cv])\b/;
const secretEnding = /(?:token|\bauth|\bsession id|\b(?:api|access|private|signing|licen[cs]e|auth|session) keys?)$/;
const harmlessEnding = /\b(?:page|sync|continuation|resume|next|cursor|idempotency) (?:token|key)$/;
const secretInHeader = /token|auth(?!ority)|session|signature|[cx]srf|\bkey\b/;
const secretValue =
  /\beyJ[\w-]{6,}\.[\w-]+\.[\w-]*|\b(?:[Bb]earer|Basic) +[\w.~+/=-]{16,}|-BEGIN [A-Z ]*PRIVATE KEY.*/gs;

/** `X-Api-Key`, `x_api_key` and `xApiKey` are all "x api key". */
function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}

/** Whether a message's field of this name holds a credential. */
export function isSecretField(name: string): boolean {
  const words = wordsOf(name);
  return alwaysSecret.test(words) || (secretEnding.test(words) && !harmlessEnding.test(words));
}

/** Whether text holds a JWT, a bearer token or a private key, under whatever name. */
export function hasSecret(text: string): boolean {
  return text.search(secretValue) >= 0;
}

export function isSecretHeader([name, value]: readonly [name: string, value: string]): boolean {
  const words = wordsOf(name);
  if (isSecretField(name) || hasSecret(value) || /^(?:bearer|basic) /i.test(value.trim())) return true;
  return secretInHeader.test(words) && !harmlessEnding.test(words);
}

/** Hides the credentials in prose, such as an error's message: those that look like one, a URL's, and those in `header`. */
export function maskText(text: string, header: readonly (readonly [string, string])[] = []): string {
  const known = header.filter(isSecretHeader).map(([, value]) => value.replace(/^\w+ +/, ""));
  return known
    .filter((value) => value.length >= 6)
    .reduce((masked, value) => masked.replaceAll(value, MASK), text)
    .replace(secretValue, MASK)
    .replace(/(?<=:\/\/)[^\s/@]+(?=@)/g, MASK);
}

/** A URL without its user, password and query. */
export function withoutCredentials(url: string): string {
  return url.replace(/[?#].*/s, "").replace(/^((?:[^/]*\/\/)?)[^/]*@/, "$1");
}
