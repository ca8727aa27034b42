import type { ServiceView } from "../../../domain/catalog/schemas.ts";

export const steps = (min: number, max: number, step: number): number[] =>
  Array.from({ length: Math.floor((max - min) / step) + 1 }, (_, index) => min + index * step);

export const durationsOf = ({ duration }: Pick<ServiceView, "duration">): number[] =>
  [...new Set([duration.default, ...steps(duration.min, duration.max, duration.step)])].sort((a, b) => a - b);
