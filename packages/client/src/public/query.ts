export { infiniteOptions } from "../query/infinite-options.ts";
export { keyOf } from "../query/key.ts";
export { mutationOptions } from "../query/mutation-options.ts";
export { queryOptions } from "../query/query-options.ts";
export { liveOptions, streamOptions } from "../query/stream-options.ts";
