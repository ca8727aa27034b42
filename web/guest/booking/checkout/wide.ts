import { type ReadonlySignal, signal } from "@preact/signals";

// Where `Split` has two columns.
const query = matchMedia("(width >= 52rem)");
const current = signal(query.matches);
query.addEventListener("change", ({ matches }) => {
  current.value = matches;
});

/** What is booked then stands beside the step, and is not repeated in it. */
export const isWide: ReadonlySignal<boolean> = current;
