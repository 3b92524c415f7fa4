import type { DescMethod } from "@bufbuild/protobuf";
import type { JSX } from "preact";
import type { WireKind } from "../../calls/call.ts";
import { protocolsFor, restMetadataChoices, type Transport } from "../../explore/transport.ts";
import { encodingNames, protocolNames, wireNames } from "../format.ts";

interface TransportSettingsProps {
  transport: Transport;
  method: DescMethod;
  onChange(transport: Transport): void;
}

const wiresByKind: Record<DescMethod["methodKind"], WireKind[]> = {
  unary: ["binary", "text"],
  server_streaming: ["binary", "text", "websocket"],
  client_streaming: ["binary", "text", "websocket"],
  bidi_streaming: ["websocket"],
};

const restMetadataNames = { both: "Both forms", plain: "Plain", prefixed: "Prefixed" };

/** Offers only what can carry the method. A change names all four choices, so that none goes on following the app. */
export function TransportSettings({ transport, method, onChange }: TransportSettingsProps): JSX.Element {
  const { protocol, encoding, wire, restMetadata } = transport;

  function choice<Key extends keyof Transport>(
    label: string,
    key: Key,
    values: readonly Transport[Key][],
    names: Record<Transport[Key], string>,
  ): JSX.Element {
    return (
      <label>
        {label}
        <select
          value={transport[key]}
          onChange={(event) => onChange({ protocol, encoding, wire, restMetadata, [key]: event.currentTarget.value })}
        >
          {values.map((value) => (
            <option key={value} value={value}>
              {names[value]}
            </option>
          ))}
        </select>
      </label>
    );
  }

  return (
    <div class="settings transport">
      {choice("Protocol", "protocol", protocolsFor(method), protocolNames)}
      {choice("Encoding", "encoding", protocol === "rest" ? ["json"] : ["binary", "json"], encodingNames)}
      {protocol === "grpc-web" && choice("Wire", "wire", wiresByKind[method.methodKind], wireNames)}
      {protocol === "rest" && choice("Header names", "restMetadata", restMetadataChoices, restMetadataNames)}
    </div>
  );
}
