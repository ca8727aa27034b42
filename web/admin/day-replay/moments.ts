// The slider's stops. Position 0 is before the first change, and the one after the last change is the present.
import type { ChangeView } from "../../../domain/day-replay/routes.ts";

/** The changes made at one instant, which no picture of the day can tell apart. */
export interface Moment {
  atMs: number;
  changes: ChangeView[];
}

export const momentsOf = (changes: readonly ChangeView[]): Moment[] =>
  changes.reduce<Moment[]>((moments, change) => {
    const [last, atMs] = [moments.at(-1), Date.parse(change.at)];
    if (last?.atMs === atMs) last.changes.push(change);
    else moments.push({ atMs, changes: [change] });
    return moments;
  }, []);

export const positionOf = (moments: readonly Moment[], asOfMs: number | null): number =>
  asOfMs === null ? moments.length + 1 : moments.findLastIndex(({ atMs }) => atMs <= asOfMs) + 1;

export function instantAt(moments: readonly Moment[], position: number): number | null {
  const [first] = moments;
  return first && position < 1 ? first.atMs - 1 : (moments[position - 1]?.atMs ?? null);
}

export const changedAt = (moments: readonly Moment[], asOfMs: number | null): string[] =>
  moments.find(({ atMs }) => atMs === asOfMs)?.changes.map(({ reference }) => reference) ?? [];
