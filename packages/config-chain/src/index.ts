export { chain } from "./chain.js";
export { type DiscoverOptions, discover } from "./discover.js";
