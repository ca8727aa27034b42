import type { JSX } from "preact";
import { desk } from "../../strings/admin-desk.ts";
import { Notice } from "../../ui/states.tsx";
import type { Live } from "./live.ts";

export const StaleNotice = ({ load }: { load: Live<unknown> }): JSX.Element | null =>
  load.isStale ? <Notice tone="warn">{desk.stale}</Notice> : null;
