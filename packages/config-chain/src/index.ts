export { chain } from "./chain.js";
export { discover } from "./discover.js";
export type { DiscoverOptions } from "./options.js";
export { type ProfileOptions, withProfile } from "./with-profile.js";
