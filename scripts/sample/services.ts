import type { z } from "zod";
import type { serviceSettings } from "../../domain/catalog/service.ts";

const WEEKDAYS = [1, 2, 3, 4, 5];

export const SAMPLE_SERVICES = {
  interview: {
    name: "Interview",
    description: "A sample service: half an hour, one to one, on weekday mornings.",
    duration: { default: 30 },
    modes: ["in_person", "phone", "online"],
    horizonDays: null,
    rules: [{ weekdays: WEEKDAYS, start: "09:00", end: "12:00" }],
  },
  consultation: {
    name: "Consultation",
    description: "A sample service: an hour for up to four people. Staff confirm each request.",
    duration: { default: 60 },
    attendees: { min: 1, max: 4 },
    requiresConfirmation: true,
    leadMinutes: 120,
    changeCutoffMinutes: 120,
    rules: [{ weekdays: WEEKDAYS, start: "13:00", end: "18:00", intervalMinutes: 75, bufferAfterMinutes: 15 }],
  },
  "pottery-class": {
    name: "Pottery class",
    description: "A sample service: a class with eight seats, of which a guest may take up to four.",
    duration: { default: 90 },
    attendees: { min: 1, max: 4 },
    capacityUnit: "seats",
    waitlist: true,
    rules: [
      { weekdays: [2, 4], start: "18:30", end: "20:00", capacity: 8 },
      { weekdays: [6, 7], start: "10:00", end: "14:00", intervalMinutes: 120, capacity: 8 },
    ],
  },
} satisfies Record<string, Omit<z.input<typeof serviceSettings>, "timezone">>;

export type SampleSlug = keyof typeof SAMPLE_SERVICES;
