import { Guide } from "@proto/guide.proto";
import { BadRequestSchema } from "google/rpc/error_details.proto";
import { PlaceCodec, PlaceSchema } from "../../../proto/place.proto";
import note from "../../note.txt";
import { TripSchema } from "../../trip.proto";

export const dynamic = "force-static";

export function GET() {
  return Response.json({
    note,
    visitors: PlaceCodec.decode(Uint8Array.of(16, 7)).visitors,
    isOnePlace: Guide.method.getPlace.output === PlaceSchema,
    isOneBadRequest: TripSchema.field.complaint.message === BadRequestSchema,
    ticket: TripSchema.field.ticket.message.fields.map(({ name }) => name).join(),
  });
}
