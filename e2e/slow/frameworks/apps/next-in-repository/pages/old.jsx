import { TimestampSchema } from "@bufbuild/protobuf/wkt";
import { Guide } from "@proto/guide.proto";

export function getStaticProps() {
  return { props: { isOneTimestamp: Guide.method.getPlace.output.field.opened.message === TimestampSchema } };
}

export default function Old({ isOneTimestamp }) {
  return <p>{`One Timestamp: ${isOneTimestamp}`}</p>;
}
