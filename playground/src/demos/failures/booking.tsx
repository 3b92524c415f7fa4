import { toJsonString } from "@bufbuild/protobuf";
import { QueryClient, QueryClientProvider, useMutation, useQuery } from "@tanstack/react-query";
import { BadRequestSchema } from "google/rpc/error_details.proto";
import { mutationOptions, queryOptions } from "protolane/query";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { useClients } from "../../connection/use-clients.ts";
import { Field } from "../../ui/field.tsx";
import { Outcome } from "../../ui/outcome.tsx";
import { Placeholder } from "../../ui/placeholder.tsx";
import "./failures.css";

const phases = { idle: "idle", pending: "running", success: "done", error: "done" } as const;

export function Booking(): ReactNode {
  const [queries] = useState(() => new QueryClient());
  return (
    <QueryClientProvider client={queries}>
      <BookingForm />
    </QueryClientProvider>
  );
}

function BookingForm(): ReactNode {
  const { tours } = useClients();
  // #region call
  const list = useQuery(queryOptions(tours.listTours, {}));
  const book = useMutation(mutationOptions(tours.bookTour));

  const problemWith = (name: string): string | undefined =>
    book.error
      ?.findDetails(BadRequestSchema)
      .flatMap((detail) => detail.fieldViolations)
      .find(({ field }) => field === name)?.description;
  // #endregion

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const guests = Math.trunc(Number(form.get("guests")));
    book.mutate({ tourId: `${form.get("tour")}`, email: `${form.get("email")}`, guests });
  }

  if (list.isPending) return <Placeholder title="Fetching the tours…" busy />;
  if (!list.data) {
    return (
      <Placeholder title="The tours did not load">
        <Outcome call={{ phase: "done", error: list.error }} />
        <button type="button" onClick={() => list.refetch()}>
          Try again
        </button>
      </Placeholder>
    );
  }
  return (
    <form className="card" onSubmit={submit} noValidate>
      <div className="body booking">
        <h2>Book a guided walk</h2>
        <Field label="Tour" error={problemWith("tour_id")}>
          {(props) => (
            <select {...props} name="tour" defaultValue={list.data.tours[0]?.id}>
              <option value="">None chosen</option>
              {list.data.tours.map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
            </select>
          )}
        </Field>
        <Field label="Email" hint="Nothing is sent or kept." error={problemWith("email")}>
          {(props) => <input {...props} name="email" type="email" defaultValue="you@example" autoComplete="off" />}
        </Field>
        <Field label="Guests" error={problemWith("guests")}>
          {(props) => <input {...props} name="guests" type="number" defaultValue={12} />}
        </Field>
        {book.data && (
          <p className="ticket">
            You are booked on <strong>{book.data.tour?.title}</strong>, with the reference{" "}
            <code>{book.data.reference}</code>.
          </p>
        )}
      </div>
      <div className="bar">
        <Outcome call={{ phase: phases[book.status], error: book.error ?? undefined }} />
        <button type="submit" className="primary">
          Book
        </button>
      </div>
      {book.error?.findDetails(BadRequestSchema).map((detail) => (
        <figure key={detail.$typeName} className="body details">
          <figcaption>The error carried this {detail.$typeName}:</figcaption>
          <pre className="mono">{toJsonString(BadRequestSchema, detail, { prettySpaces: 2 })}</pre>
        </figure>
      ))}
    </form>
  );
}
