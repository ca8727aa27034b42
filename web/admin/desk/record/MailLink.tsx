import type { JSX } from "preact";

export const MailLink = ({ address }: { address: string }): JSX.Element => (
  <a href={`mailto:${encodeURIComponent(address).replace("%40", "@")}`}>{address}</a>
);
