import type { JSX } from "preact";
import { desk } from "../../strings/admin-desk.ts";
import { CopyButton } from "../../ui/CopyButton.tsx";
import "./PrivateLink.css";

/** A guest's link, for staff to pass on. */
export const PrivateLink = ({ href }: { href: string }): JSX.Element => (
  <>
    <code class="private-link">{href}</code>
    <CopyButton text={href} label={desk.copyLink} />
  </>
);
