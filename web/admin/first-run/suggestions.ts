import type { BusinessKind } from "../../../domain/catalog/vocabulary.ts";
import type { FirstService } from "../../../domain/first-run/routes.ts";
import type { en } from "./strings/en.ts";

export interface Suggestion extends Pick<FirstService, "resource" | "sessions"> {
  /** Its name, in the string catalogs. */
  key: keyof typeof en.suggested;
  minutes: number;
  /** Its price where it is charged in dollars. */
  dollars: number;
}

/** For each kind, how many boxes for names it starts with, and its services. */
export const SUGGESTIONS: Record<BusinessKind, { names: number; services: Suggestion[] }> = {
  salon: {
    names: 3,
    services: [
      { key: "cut", minutes: 60, dollars: 55 },
      { key: "shortCut", minutes: 30, dollars: 35 },
      { key: "colour", minutes: 90, dollars: 80 },
      { key: "blowDry", minutes: 30, dollars: 30 },
      { key: "treatment", minutes: 30, dollars: 35 },
    ],
  },
  clinic: {
    names: 2,
    services: [
      { key: "firstVisit", minutes: 45, dollars: 80 },
      { key: "followUp", minutes: 30, dollars: 50 },
      { key: "longVisit", minutes: 60, dollars: 100 },
    ],
  },
  studio: {
    names: 2,
    services: [
      { key: "beginners", minutes: 60, dollars: 20, sessions: { weekdays: [1, 3], start: "18:30", seats: 10 } },
      { key: "openLevel", minutes: 75, dollars: 25, sessions: { weekdays: [2, 4], start: "19:00", seats: 12 } },
      { key: "weekend", minutes: 120, dollars: 40, sessions: { weekdays: [6], start: "10:00", seats: 8 } },
    ],
  },
  consultant: {
    names: 1,
    services: [
      { key: "introduction", minutes: 30, dollars: 0 },
      { key: "consultation", minutes: 60, dollars: 120 },
      { key: "workshop", minutes: 180, dollars: 350 },
    ],
  },
  rooms: {
    names: 2,
    services: [
      { key: "meetingHour", minutes: 60, dollars: 30, resource: 0 },
      { key: "meetingHalfDay", minutes: 240, dollars: 100, resource: 0 },
      { key: "hallHire", minutes: 120, dollars: 90, resource: 1 },
    ],
  },
};
