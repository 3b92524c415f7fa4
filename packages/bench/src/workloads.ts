// The inputs are made with protobuf-es and a framing of their own, so that none of them comes from the code under test.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { create, type DescMessage, equals, fromBinary, toBinary, toJsonString } from "@bufbuild/protobuf";
import { type BuiltIn, digestBytes, digestFeature, type Feature, type Task } from "./page/contender.ts";
import { clientLibraries, generatedFolder, type Library, libraries, protobufEsLibraries } from "./places.ts";

export interface Workload {
  work: string;
  entrants: readonly Library[];
  task: Task;
  input: Uint8Array;
  /** Judges a call's digest, or the bytes that a codec made. */
  isRight(digest: number | undefined, output: Uint8Array): boolean;
}

const builtIns: BuiltIn[] = ["bearer", "retry", "logger"];

const list = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));

/** Bits that look random, and are the same in every run. */
const noise = (index: number): number => Math.imul(index + 1, 0x9e3779b1) ^ (index >> 3);

function feature(index: number): Feature {
  const street = ["Mill Lane", "Harbour Road, Westport", "Old Observatory Hill, Lower Northfield"][index % 3];
  return { name: `${index} ${street}`, location: { latitude: noise(index) % 9e8, longitude: noise(~index) % 18e8 } };
}

function tree(depth: number, width: number): object {
  return { label: `level ${depth}`, children: depth > 0 ? list(width, () => tree(depth - 1, 1)) : [] };
}

const blob = (size: number): { data: Uint8Array } => ({
  data: new Uint8Array(size).map((_, index) => noise(index) >> 9),
});

/** What each codec row holds, its message, its content, and how often it is encoded or decoded. */
const shapes: [what: string, message: string, init: () => object, times: number][] = [
  ["1,000 Features", "Features", () => ({ features: list(1000, feature) }), 300],
  ["100 strings of 2 kB", "Texts", () => ({ texts: list(100, (i) => `Line ${i} of a log. `.repeat(120)) }), 300],
  [
    "1,000 non-ASCII strings",
    "Texts",
    () => ({ texts: list(1000, (i) => [`Zürich Süd ${i}`, `東京都千代田区${i}`, `Привет, ${i} 👋`][i % 3]) }),
    200,
  ],
  [
    "2,000 64-bit integers",
    "Longs",
    () => ({
      ids: list(1000, (i) => BigInt(noise(i)) << BigInt(i % 32)),
      hashes: list(1000, (i) => BigInt(noise(i) >>> 0) ** 2n),
    }),
    200,
  ],
  [
    "10,000 packed numbers",
    "Numbers",
    () => ({ samples: list(5000, Math.sin), steps: list(5000, (i) => noise(i) >> (i % 32)) }),
    300,
  ],
  [
    "5,000 uint32 and 5,000 doubles",
    "Readings",
    () => ({ counts: list(5000, (i) => noise(i) >>> (i % 32)), values: list(5000, Math.sin) }),
    300,
  ],
  [
    "1,000 map entries",
    "Maps",
    () => ({
      labels: Object.fromEntries(list(500, (i) => [`label-${i}`, `value ${i}`])),
      points: Object.fromEntries(list(500, (i) => [i * 7, feature(i).location])),
    }),
    200,
  ],
  ["20 trees, 60 deep", "Tree", () => tree(60, 20), 200],
  ["1 MiB of bytes", "Blob", () => blob(2 ** 20), 100],
];

function event(index: number): object {
  return {
    id: BigInt(noise(index) >>> 0) << 8n,
    displayName: feature(index).name,
    severity: index % 3,
    createTime: { seconds: BigInt(1.7e9 + index * 9973), nanos: (index % 4) * 25e7 },
    tags: list(index % 4, (i) => `tag-${i}`),
    acknowledged: index % 2 === 0,
    score: index % 5 ? Math.sin(index) : undefined,
    source:
      index % 2
        ? { case: "userEmail", value: `user${index}@example.com` }
        : { case: "sensor", value: feature(index).location },
  };
}

const jsonShapes: typeof shapes = [
  ["1,000 Events", "Events", () => ({ events: list(1000, event) }), 50],
  ...shapes.filter(([, message]) => message === "Features" || message === "Maps"),
];

function response(messages: Uint8Array[], endFlag = 0x80, end = "grpc-status:0\r\n"): Buffer {
  const frame = (flag: number, payload: Uint8Array): Uint8Array[] => {
    const prefix = Buffer.of(flag, 0, 0, 0, 0);
    prefix.writeUInt32BE(payload.length, 1);
    return [prefix, payload];
  };
  return Buffer.concat([...messages.flatMap((message) => frame(0, message)), ...frame(endFlag, Buffer.from(end))]);
}

export async function createWorkloads(): Promise<Workload[]> {
  const load = (name: string): Promise<object> => import(pathToFileURL(join(generatedFolder, "es", name)).href);
  const schemas = { ...(await load("route_guide_pb.js")), ...(await load("shapes_pb.js")) } as Record<
    string,
    DescMessage
  >;
  const encode = (name: string, init: object): Uint8Array =>
    toBinary(schemas[`${name}Schema`], create(schemas[`${name}Schema`], { ...init }));

  const call = (
    work: string,
    task: Task,
    input: Uint8Array,
    digest: number,
    entrants: readonly Library[] = clientLibraries,
  ): Workload => ({ work, entrants, task, input, isRight: (seen) => seen === digest });

  const features = list(100_000, feature);
  const stream = response(features.map((init) => encode("Feature", init)));
  const streamDigest = features.reduce(digestFeature, 0);
  const download = (mebibytes: number): Workload => {
    const { data } = blob(mebibytes * 2 ** 20);
    const task = { kind: "download", input: `blob-${mebibytes}` } as const;
    return call(`One ${mebibytes} MiB message`, task, response([encode("Blob", { data })]), digestBytes(data));
  };

  return [
    call("Stream 100,000 Features", { kind: "stream", input: "stream", format: "binary" }, stream, streamDigest),
    ...builtIns.map((interceptor) =>
      call(
        `Stream them with ${interceptor}`,
        { kind: "stream", input: "stream", format: "binary", interceptor },
        stream,
        streamDigest,
      ),
    ),
    call(
      "Stream them over a socket",
      { kind: "stream", input: "stream", format: "binary", overSocket: true },
      stream,
      streamDigest,
    ),
    // Only these two have the text format.
    call(
      "Stream them as text",
      { kind: "stream", input: "text", format: "text" },
      Buffer.from(stream.toString("base64")),
      streamDigest,
      ["protolane", "protobuf-ts"],
    ),
    ...[undefined, ...builtIns].map((interceptor) =>
      call(
        `2,000 unary calls${interceptor ? ` with ${interceptor}` : ""}`,
        { kind: "unary", input: "unary", times: 2000, interceptor },
        response([encode("Feature", feature(1))]),
        list(2000, () => feature(1)).reduce(digestFeature, 0),
      ),
    ),
    ...(["proto", "json"] as const).flatMap((connect) => {
      const { FeatureSchema: schema } = schemas;
      const write = (init: Feature): Uint8Array =>
        connect === "json" ? Buffer.from(toJsonString(schema, create(schema, { ...init }))) : encode("Feature", init);
      const over = `over Connect${connect === "json" ? ", in JSON" : ""}`;
      const unaryDigest = list(2000, () => feature(1)).reduce(digestFeature, 0);
      return [
        call(
          `Stream 100,000 Features ${over}`,
          { kind: "stream", input: `stream-${connect}`, connect },
          response(features.map(write), 2, "{}"),
          streamDigest,
          protobufEsLibraries,
        ),
        call(
          `2,000 unary calls ${over}`,
          { kind: "unary", input: `unary-${connect}`, times: 2000, connect },
          write(feature(1)),
          unaryDigest,
          protobufEsLibraries,
        ),
      ];
    }),
    download(4),
    download(16),
    ...shapes.flatMap(([what, message, init, times], index) => {
      const schema = schemas[`${message}Schema`];
      const input = encode(message, init());
      const isRight = (_: unknown, output: Uint8Array): boolean =>
        equals(schema, fromBinary(schema, output), fromBinary(schema, input));
      return (["decode", "encode"] as const).map((kind) => ({
        work: `${kind === "decode" ? "Decode" : "Encode"} ${what}, ${times} times`,
        // pbf reads a 64-bit integer as a number, which loses digits.
        entrants: libraries.filter((library) => library !== "pbf" || message !== "Longs"),
        task: { kind, input: `shape-${index}`, message, times },
        input,
        isRight,
      }));
    }),
    ...jsonShapes.flatMap(([what, message, init, times], index) => {
      const schema = schemas[`${message}Schema`];
      const input = Buffer.from(toJsonString(schema, create(schema, { ...init() })));
      return (["value", "text"] as const).flatMap((form) =>
        (["decode", "encode"] as const).map((kind) => ({
          work: `${kind === "decode" ? "from" : "to"}Json${form === "text" ? "String" : ""} of ${what}, ${times} times`,
          entrants: protobufEsLibraries,
          task: { kind, input: `json-${index}`, message, times, form },
          input,
          isRight: (_: unknown, output: Uint8Array) => input.equals(output),
        })),
      );
    }),
  ];
}
