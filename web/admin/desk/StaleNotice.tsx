import type { JSX } from "preact";
import { Notice } from "../../ui/states.tsx";
import type { Live } from "./live.ts";
import { desk } from "./strings.ts";

export const StaleNotice = ({ load }: { load: Live<unknown> }): JSX.Element | null =>
  load.isStale ? <Notice tone="warn">{desk.stale}</Notice> : null;
