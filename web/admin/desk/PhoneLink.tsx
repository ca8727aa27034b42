import type { JSX } from "preact";

/** A number as it was typed, which dials on a device that can. */
export const PhoneLink = ({ phone }: { phone: string }): JSX.Element => (
  <a href={`tel:${encodeURIComponent(phone.replace(/\s/g, "")).replace("%2B", "+")}`}>{phone}</a>
);
