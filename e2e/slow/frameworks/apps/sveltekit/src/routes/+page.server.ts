import { guide } from "../lib/server/guide";

export const load = async () => ({ place: await guide.getPlace({ name: "Server" }) });
