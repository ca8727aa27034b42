import { useEffect, useMemo, useState } from "preact/hooks";
import type { CalendarView } from "../../../../domain/diary/routes.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { api } from "../../../api/client.ts";
import { loadVisitFit, movingWish } from "../../booking/parts/visit-fits.ts";
import { isWeek } from "../columns.ts";
import { liftedIn, type Move, staffAt } from "./target.ts";

async function loadAlone({ block }: Move, date: string, timezone: string): Promise<Fit[]> {
  const query = { service: block.service, booking: block.key, date, timezone };
  const result = await api("GET /api/admin/fits", { query });
  return result.ok ? result.data.fits : [];
}

/** The starts are those of the part that is held. */
async function loadWhole(move: Move, staff: string | null, date: string, timezone: string): Promise<Fit[]> {
  const { block } = move;
  const parts = liftedIn(move);
  const result = await loadVisitFit(movingWish(block.key, parts, block), { staff, name: null }, { date, timezone });
  const intoMs = block.fromMs - (parts[0] ?? block).fromMs;
  return result.ok ? result.data.map((fit) => ({ ...fit, startsAtMs: fit.startsAtMs.map((ms) => ms + intoMs) })) : [];
}

/** A visit is asked about person by person, so only for those whose columns it could be dropped in. */
function peopleFor(move: Move, calendar: CalendarView): (string | null)[] {
  const { block, to } = move;
  const aimedAt = staffAt(block, to.lane);
  if (isWeek(calendar) || to.lane.kind !== "staff") return [aimedAt];
  const theirs = liftedIn(move).filter(({ staff }) => staff === block.staff);
  const givers = theirs.map(({ service }) => calendar.services.find(({ slug }) => slug === service)?.staff ?? []);
  return (givers[0] ?? []).filter((slug) => givers.every((each) => each.includes(slug)));
}

/** Where the booking in hand would fit on each of the diary's dates, as the answers come in. One that fails shows nothing. */
export function useFits(move: Move | undefined, calendar: CalendarView): ReadonlyMap<string, Fit[]> {
  const { dates, timezone } = calendar;
  const { asked, answers } = useMemo(
    () => ({ asked: new Set<string>(), answers: new Map<string, Fit[]>() }),
    [move?.from],
  );
  const [, setAnswered] = useState(0);

  useEffect(() => {
    if (!move) return;
    const isWhole = liftedIn(move).length > 1;
    for (const date of [move.to.date, ...dates])
      for (const staff of isWhole ? peopleFor(move, calendar) : [null]) {
        if (asked.has(`${date} ${staff}`)) continue;
        asked.add(`${date} ${staff}`);
        void (isWhole ? loadWhole(move, staff, date, timezone) : loadAlone(move, date, timezone)).then((fits) => {
          answers.set(date, [...(answers.get(date) ?? []), ...fits]);
          setAnswered((count) => count + 1);
        });
      }
  }, [asked, move?.to.date, move?.to.lane.key, dates[0]]);

  return answers;
}
