import { Code, ConnectError, type ServiceImpl } from "@connectrpc/connect";
import { BadRequestSchema } from "google/rpc/error_details.proto";
import type { Tours } from "../proto/tours.proto";

const catalogue = [
  { id: "alhambra", title: "The Alhambra at dusk", places: 8 },
  { id: "meteora", title: "The monasteries of Meteora", places: 6 },
  { id: "etna", title: "The craters of Mount Etna", places: 4 },
];

export const tours: ServiceImpl<typeof Tours> = {
  listTours: () => ({ tours: catalogue }),

  bookTour({ tourId, email, guests }) {
    const tour = catalogue.find(({ id }) => id === tourId);
    const fieldViolations: { field: string; description: string }[] = [];
    const reject = (field: string, description: string): unknown => fieldViolations.push({ field, description });

    if (!tour) reject("tour_id", "Choose one of the tours.");
    if (!/^[^@\s]+@[^@\s.]+(\.[^@\s.]+)+$/.test(email)) reject("email", "Give a whole address, as in you@example.com.");
    if (guests < 1) reject("guests", "A party has at least one guest.");
    if (tour && guests > tour.places) reject("guests", `This tour has only ${tour.places} places.`);

    if (fieldViolations.length > 0) {
      const details = [{ desc: BadRequestSchema, value: { fieldViolations } }];
      throw new ConnectError("The booking has mistakes.", Code.InvalidArgument, undefined, details);
    }
    return { reference: crypto.randomUUID().slice(0, 6).toUpperCase(), tour };
  },
};
