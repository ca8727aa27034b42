// What a guest needs up to the first free times comes as one file, where three would be fetched one after another.
export { ja as booking } from "./booking.ja.ts";
export { ja as common } from "./common.ja.ts";
export { ja as slots } from "./slots.ja.ts";
