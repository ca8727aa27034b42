// The arrow keys go through a timeline's bookings, closures and gaps: each is marked with `data-stop`.

const stopsIn = (column: Element): HTMLElement[] => [...column.querySelectorAll<HTMLElement>("[data-stop]")];

function beside(stop: Element, column: Element, sign: number): HTMLElement | undefined {
  const columns = [...(column.parentElement?.querySelectorAll(".diary-column") ?? [])];
  const next = columns[columns.indexOf(column) + sign];
  const y = (stop.querySelector(".diary-cursor") ?? stop).getBoundingClientRect().top + 2;
  const stops = next ? stopsIn(next) : [];
  return stops.find((each) => each.getBoundingClientRect().bottom > y) ?? stops.at(-1);
}

export function followArrows(event: KeyboardEvent): void {
  const stop = event.target as HTMLElement;
  const column = stop.closest(".diary-column");
  const isPlain = !event.defaultPrevented && !event.altKey && !event.ctrlKey && !event.metaKey;
  if (!column || !isPlain || !stop.matches("[data-stop]") || !event.key.startsWith("Arrow")) return;
  event.preventDefault();
  const sign = event.key === "ArrowUp" || event.key === "ArrowLeft" ? -1 : 1;
  const stops = stopsIn(column);
  const isSideways = event.key === "ArrowLeft" || event.key === "ArrowRight";
  (isSideways ? beside(stop, column, sign) : stops[stops.indexOf(stop) + sign])?.focus();
}
