import type { DescEnum, DescField, DescMessage } from "@bufbuild/protobuf";
import { FeatureSet_FieldPresence } from "@bufbuild/protobuf/wkt";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { scalarName } from "../../messages/scalars.ts";
import { useReader } from "../context.ts";
import { Icon } from "../parts/icon.tsx";

export function Comment({ text }: { text: string | undefined }): JSX.Element | null {
  // A comment's own line breaks are for the width of its file, unless they start a list item or an indented line.
  return text ? <p class="comment">{text.replace(/(?<=[^\n])\n(?![\s*-]|\d+\.)/g, " ")}</p> : null;
}

export function TypeDoc({ title, type }: { title: string; type: DescMessage }): JSX.Element {
  return (
    <section aria-label={title}>
      <h3>
        {title} <code>{type.typeName}</code>
      </h3>
      <Members type={type} />
    </section>
  );
}

function Members({ type }: { type: DescMessage | DescEnum }): JSX.Element {
  const { catalog } = useReader();
  const commentOn = (name: string): string | undefined => catalog.comment(type.file, `${type.typeName}.${name}`);
  return (
    <>
      <Comment text={catalog.comment(type.file, type.typeName)} />
      <ul class="members card">
        {type.kind === "message"
          ? type.fields.map((field) => <Field key={field.name} field={field} comment={commentOn(field.name)} />)
          : type.values.map(({ name, number }) => (
              <li key={name}>
                <code>{name}</code> <code class="quiet">{number}</code>
                <Comment text={commentOn(name)} />
              </li>
            ))}
        {type.kind === "message" && type.fields.length === 0 && <li class="quiet">No fields</li>}
      </ul>
    </>
  );
}

/** Its type unfolds on request, because types may hold each other. */
function Field({ field, comment }: { field: DescField; comment: string | undefined }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const type = field.message ?? field.enum;
  const inner = type?.typeName.startsWith("google.protobuf.") ? undefined : type;
  const name = type?.name ?? scalarName(field.scalar as number);
  const label =
    field.fieldKind === "map"
      ? `map<${scalarName(field.mapKey)}, ${name}>`
      : field.fieldKind === "list"
        ? `${name}[]`
        : name;
  const notes = [
    field.oneof && `oneof ${field.oneof.name}`,
    field.proto.proto3Optional && "optional",
    field.presence === FeatureSet_FieldPresence.LEGACY_REQUIRED && "required",
    field.deprecated && "deprecated",
  ];
  return (
    <li>
      <code>{field.jsonName}</code>{" "}
      {inner ? (
        <button type="button" class="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <code>{label}</code>
          <Icon name="chevron" />
        </button>
      ) : (
        <code class="quiet">{label}</code>
      )}
      {notes.map(
        (note) =>
          note && (
            <span key={note} class="kind">
              {note}
            </span>
          ),
      )}
      <Comment text={comment} />
      {inner && isOpen && <Members type={inner} />}
    </li>
  );
}
