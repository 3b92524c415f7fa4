import { infiniteOptions, liveOptions, streamOptions } from "protolane/query";
import "./route-guide-query.js";

console.log(infiniteOptions, liveOptions, streamOptions);
