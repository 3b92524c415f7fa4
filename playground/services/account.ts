import { timestampFromMs } from "@bufbuild/protobuf/wkt";
import { Code, ConnectError, createContextKey, type Interceptor, type ServiceImpl } from "@connectrpc/connect";
import { jwtVerify, SignJWT } from "jose";
import type { Account, Auth, Session } from "../proto/account.proto";

type Purpose = "access" | "refresh";

const secret = crypto.getRandomValues(new Uint8Array(32));
const userName = createContextKey("");

export const auth: ServiceImpl<typeof Auth> = {
  signIn({ name, password }) {
    if (name.trim() && password === "open sesame") return openSession(name.trim());
    throw new ConnectError("That name and password do not match.", Code.Unauthenticated);
  },
  refresh: async ({ refreshToken }) => openSession(await verify(refreshToken, "refresh")),
};

export const account: ServiceImpl<typeof Account> = {
  getProfile: (_request, { values }) => ({ name: values.get(userName) }),
};

// #region guard
export const requireToken: Interceptor = (next) => async (call) => {
  const header = call.header.get("authorization") ?? "";
  const token = header.replace(/^Bearer /, "");
  call.contextValues.set(userName, await verify(token, "access"));
  return next(call);
};
// #endregion

async function openSession(name: string): Promise<Omit<Session, "$typeName">> {
  const now = Math.ceil(Date.now() / 1000);
  const expiry = now + 8;
  return {
    accessToken: await sign(name, "access", expiry),
    expireTime: timestampFromMs(expiry * 1000),
    refreshToken: await sign(name, "refresh", now + 3600),
  };
}

function sign(name: string, purpose: Purpose, expiry: number): Promise<string> {
  return new SignJWT({ sub: name, aud: purpose, exp: expiry }).setProtectedHeader({ alg: "HS256" }).sign(secret);
}

/** Gives the name in a token. */
async function verify(token: string, purpose: Purpose): Promise<string> {
  try {
    const { payload } = await jwtVerify<{ sub: string }>(token, secret, { audience: purpose, algorithms: ["HS256"] });
    return payload.sub;
  } catch {
    throw new ConnectError(`The ${purpose} token is missing, expired or not ours.`, Code.Unauthenticated);
  }
}
