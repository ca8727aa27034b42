import { useState } from "preact/hooks";
import type { ChosenAddOn } from "../../../../domain/booking/state/agreed.ts";
import { LIMITS } from "../../../../domain/core/limits.ts";
import type { TypedAnswers } from "../../../ui/booking/answers.ts";
import type { VisitPart } from "../../../ui/schedule/availability.ts";
import type { DeskService } from "./services.ts";

/** A service that follows the first. */
export interface LaterPart {
  /** Stays the same while others are removed. */
  key: number;
  service: DeskService;
  /** Absent: the person before, if they can. */
  staff: string | undefined;
  /** Absent: the usual length with its person. */
  durationMinutes?: number | undefined;
  addOns: ChosenAddOn[];
  answers: TypedAnswers;
}

/** What a caller wants beside the first service. It bears on the time, so it is kept apart from their details. */
export interface Basket {
  addOns: ChosenAddOn[];
  setAddOns: (addOns: ChosenAddOn[]) => void;
  later: LaterPart[];
  add: (service: DeskService) => void;
  change: (key: number, changes: Partial<LaterPart>) => void;
  remove: (key: number) => void;
  replace: (later: readonly VisitPart[]) => void;
  /** Drops what was said of one caller, and keeps the services. */
  forgetCaller: () => void;
}

export const timedAddOns = (service: DeskService, chosen: readonly ChosenAddOn[]): ChosenAddOn[] =>
  chosen.filter(({ key }) => service.addOns.some((each) => each.key === key && each.extraMinutes));

let lastKey = 0;

const partOf = (service: DeskService, staff?: string): LaterPart => {
  lastKey += 1;
  return { key: lastKey, service, staff, addOns: [], answers: {} };
};

export function useBasket(services: readonly DeskService[], initial: readonly VisitPart[] = []): Basket {
  const named = (wanted: string): DeskService | undefined => services.find(({ slug }) => slug === wanted);
  const [addOns, setAddOns] = useState<ChosenAddOn[]>([]);
  const partsFor = (wanted: readonly VisitPart[]): LaterPart[] =>
    wanted.slice(0, LIMITS.visitParts - 1).flatMap(({ service: slug, staff }) => {
      const service = named(slug);
      return service ? partOf(service, service.staff.find((each) => each.slug === staff)?.slug) : [];
    });
  const [later, setLater] = useState(() => partsFor(initial));
  return {
    addOns,
    setAddOns,
    // The services are loaded again when a price has changed.
    later: later.map((part) => ({ ...part, service: named(part.service.slug) ?? part.service })),
    add: (service) => setLater((old) => [...old, partOf(service)]),
    change: (key, changes) => setLater((old) => old.map((part) => (part.key === key ? { ...part, ...changes } : part))),
    remove: (key) => setLater((old) => old.filter((part) => part.key !== key)),
    replace: (wanted) => setLater(partsFor(wanted)),
    forgetCaller() {
      setAddOns([]);
      setLater((old) => old.map((part) => ({ ...part, addOns: [], answers: {} })));
    },
  };
}
