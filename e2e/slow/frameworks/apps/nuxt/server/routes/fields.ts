export default defineEventHandler(async () => Object.keys(await guide.getPlace({ name: "Nitro" })).join());
