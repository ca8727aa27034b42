import type { ComponentChildren, JSX } from "preact";
import { trail } from "../../../strings/admin-trail.ts";
import { common } from "../../../strings/common.ts";
import "./Change.css";

/** One fact before and after an event. */
export function Change({ before, after }: { before: ComponentChildren; after: ComponentChildren }): JSX.Element {
  return (
    <span class="change">
      <span class="visually-hidden">{trail.was} </span>
      <del>{before ?? common.notGiven}</del>
      <span class="visually-hidden"> {trail.became} </span>
      <ins>{after ?? common.notGiven}</ins>
    </span>
  );
}
