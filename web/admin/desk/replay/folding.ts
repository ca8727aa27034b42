import type { Stop } from "./stop.ts";

/** The stops that replay goes along, and where it stands among them. */
export interface Route {
  stops: Stop[];
  /** Of the stop that replay stands at, or has passed last. */
  index: number;
  /** The step to take for a stop. The last leads to the present, whatever is folded away after it. */
  stepAt: (index: number) => number;
}

/** An automatic step that the address names is shown all the same. */
export function routeOf(all: Stop[], step: number, isFolded: boolean): Route {
  const isNamed = ({ sequence }: Stop): boolean => sequence === step && step < all.length;
  const stops = isFolded ? all.filter((stop) => !stop.isAutomatic || isNamed(stop)) : all;
  const lastOfItsOwn = all.findLast((stop) => !isFolded || !stop.isAutomatic);
  return {
    stops,
    index: stops.findLastIndex(({ sequence }) => sequence <= step),
    stepAt: (index) => (stops[index] === lastOfItsOwn ? all.length : (stops[index]?.sequence ?? all.length)),
  };
}
