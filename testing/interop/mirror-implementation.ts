import { ConnectError } from "@connectrpc/connect";
import { RetryInfoSchema } from "google/rpc/error_details.proto";
import { Mirror, PartSchema } from "./mirror.proto";

function failure(code, { name, part }) {
  const details = [{ desc: RetryInfoSchema, value: { retryDelay: { seconds: 1n, nanos: 5e8 } } }];
  return new ConnectError(name, code, undefined, part ? [{ desc: PartSchema, value: part }, ...details] : details);
}

const rawBody = ({ name, token }) => ({ contentType: name, data: token });

async function* watch(item) {
  for (let n = 0; n < item.count; n++) yield item;
  if (item.choice.case === "number") throw failure(item.choice.value, item);
}

const special = {
  getSpecial: () => ({ name: "the literal" }),
  fail: (item) => Promise.reject(failure(item.count, item)),
  watch,
  watchParts: watch,
  download: rawBody,
  async *downloadMany(item) {
    for (let n = 0; n < item.count; n++) yield rawBody(item);
  },
  upload: ({ contentType, data }) => ({ name: contentType, token: data }),
};

/** mirror.proto's service, for `createHandler` and `mockService` alike. */
export const mirror = Object.fromEntries(
  Mirror.methods.map(({ localName }) => [
    localName,
    (item, { requestHeader, responseHeader }) => {
      if (requestHeader.has("x-echo-initial"))
        responseHeader.set("x-echo-initial", requestHeader.get("x-echo-initial"));
      return special[localName]?.(item) ?? item;
    },
  ]),
);
