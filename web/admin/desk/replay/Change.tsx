import type { ComponentChildren, JSX } from "preact";
import { trail } from "../../../strings/admin-trail.ts";
import { common } from "../../../strings/common.ts";
import "./Change.css";

interface Props {
  label?: string;
  before: ComponentChildren;
  after: ComponentChildren;
}

/** One fact before and after an event. */
export function Change({ label, before, after }: Props): JSX.Element {
  return (
    <span class="change">
      {label && <span>{label} </span>}
      <span class="visually-hidden">{trail.was} </span>
      <del>{before ?? common.notGiven}</del>
      <span class="visually-hidden"> {trail.became} </span>
      <ins>{after ?? common.notGiven}</ins>
    </span>
  );
}
