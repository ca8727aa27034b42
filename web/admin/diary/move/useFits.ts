import { useEffect, useMemo, useState } from "preact/hooks";
import { minutesOf } from "../../../../domain/diary/openings.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { api } from "../../../api/client.ts";
import type { Move } from "./target.ts";

/** Where the booking in hand would fit on each of these dates, as the answers come in. One that fails shows nothing. */
export function useFits(
  move: Move | undefined,
  dates: readonly string[],
  timezone: string,
): ReadonlyMap<string, Fit[]> {
  const { asked, answers } = useMemo(
    () => ({ asked: new Set<string>(), answers: new Map<string, Fit[]>() }),
    [move?.from],
  );
  const [, setAnswered] = useState(0);

  useEffect(() => {
    if (!move) return;
    const { block, to } = move;
    const query = { service: block.service, booking: block.key, durationMinutes: minutesOf(block), timezone };
    for (const date of [to.date, ...dates]) {
      if (asked.has(date)) continue;
      asked.add(date);
      void api("GET /api/admin/fits", { query: { ...query, date } }).then((result) => {
        if (result.ok) answers.set(date, result.data.fits);
        setAnswered((count) => count + 1);
      });
    }
  }, [asked, move?.to.date, dates[0]]);

  return answers;
}
