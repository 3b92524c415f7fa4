import { type ReactNode, type SubmitEvent, useState } from "react";
import { Field } from "../../ui/field.tsx";
import { Outcome } from "../../ui/outcome.tsx";
import { useCall } from "../../ui/use-call.ts";
import { CallLog } from "./call-log.tsx";
import { Token } from "./token.tsx";
import { useSession } from "./use-session.ts";
import "./sign-in.css";

export function SignIn(): ReactNode {
  const { auth, account, session, keep, lines } = useSession();
  const call = useCall();
  const [name, setName] = useState<string>();

  function signIn(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const credentials = { name: `${form.get("name")}`, password: `${form.get("password")}` };
    call.start(async (signal) => {
      keep(await auth.signIn(credentials, { signal }));
      setName((await account.getProfile({}, { signal })).name);
    });
  }

  function getProfiles(count: number): void {
    call.start((signal) => Promise.all(Array.from({ length: count }, () => account.getProfile({}, { signal }))));
  }

  function signOut(): void {
    keep(undefined);
    setName(undefined);
  }

  return (
    <>
      <div className="card">
        {session ? (
          <div className="body session">
            <h2 tabIndex={-1} ref={focus}>
              {name ? `Signed in as ${name}` : "Signed in"}
            </h2>
            <button type="button" disabled={call.phase === "running"} onClick={signOut}>
              Sign out
            </button>
            <Token session={session} />
          </div>
        ) : (
          <form className="body fields" onSubmit={signIn}>
            <Field label="Name" hint="Any name will do.">
              {(props) => <input {...props} name="name" defaultValue="guest" autoComplete="off" required />}
            </Field>
            <Field label="Password" hint="It is “open sesame”.">
              {(props) => (
                <input {...props} name="password" type="password" defaultValue="open sesame" autoComplete="off" />
              )}
            </Field>
            <button type="submit" className="primary">
              Sign in
            </button>
          </form>
        )}
        <div className="bar">
          <Outcome call={call} />
          {session && (
            <button type="button" onClick={() => keep({ ...session, accessToken: `${session.accessToken}x` })}>
              Spoil the token
            </button>
          )}
          <button type="button" onClick={() => getProfiles(1)}>
            Get the profile
          </button>
          <button type="button" onClick={() => getProfiles(3)}>
            Three at once
          </button>
        </div>
      </div>
      <CallLog lines={lines} />
    </>
  );
}

/** The button that had the focus has gone. */
function focus(element: HTMLElement | null): void {
  element?.focus();
}
