import type { JSX } from "preact";
import "../unbroken.css";

/** Who did something, and when. */
export const Byline = ({ actor, moment }: { actor: string; moment: string }): JSX.Element => (
  <span class="muted">
    {actor} · <span class="unbroken">{moment}</span>
  </span>
);
