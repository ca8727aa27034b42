// The bundler lists a lazy import's files in the file that imports it. Here, the first screen need not carry that list.
import { readLinks } from "../draft/links.ts";

readLinks();

export const { Checkout } = await import("./checkout/Checkout.tsx");
