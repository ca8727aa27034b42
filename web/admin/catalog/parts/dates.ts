import type { Problem } from "../../../ui/useSubmit.ts";
import { availability } from "../strings.ts";

/** The server can only say that the list has a repeat; this says which entry it is. */
export const repeatedDates = (overrides: readonly { date: string }[]): Problem[] =>
  overrides.flatMap(({ date }, index) =>
    date && overrides.findIndex((each) => each.date === date) < index
      ? [{ field: `overrides/${index}/date`, message: availability.repeatedDate }]
      : [],
  );
