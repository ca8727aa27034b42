// What a guest needs up to the first free times comes as one file, where three would be fetched one after another.
export { ja as booking } from "../guest/booking/choose/strings/ja.ts";
export { ja as common } from "../language/strings/ja.ts";
export { ja as slots } from "../ui/schedule/strings/ja.ts";
