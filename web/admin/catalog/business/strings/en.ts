import type { BusinessKind } from "../../../../../domain/catalog/vocabulary.ts";

export const en = {
  title: "Hours, zone and currency",
  intro: "New services and people start from these.",
  kind: "Kind of business",
  otherKind: "Something else",
  kinds: {
    salon: "Salon",
    clinic: "Clinic",
    studio: "Class studio",
    consultant: "Consultant",
    rooms: "Room hire",
  } satisfies Record<BusinessKind, string>,
  keepOwn: "Existing services and people keep their own zone and currency.",
  hours: "Opening hours",
  applies: "Change services and people too",
  appliesTo: (names: string[]): string => `These have the present hours: ${names.join(", ")}.`,
  ownHours: (names: string[]): string => `These have hours of their own, and keep them: ${names.join(", ")}.`,
  week: "The week",
  save: "Save",
  saved: "The hours, zone and currency are saved.",
};
