import { createChannel } from "protolane";
import { createBookshopClient } from "./shop.proto";

createBookshopClient(createChannel({ baseUrl: "/" })).getBook({ isbn: "9780141439518" });
