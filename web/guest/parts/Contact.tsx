import type { JSX } from "preact";
import { brand } from "../../ui/brand.ts";

/** How to reach the business, where it has said so. */
export function Contact(): JSX.Element | null {
  const line = brand("contact");
  return line ? <p class="contact">{line}</p> : null;
}
