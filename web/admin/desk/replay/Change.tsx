import type { ComponentChildren, JSX } from "preact";
import { common } from "../../../language/strings.ts";
import { trail } from "./strings.ts";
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
