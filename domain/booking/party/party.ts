import type { ParticipantStatus } from "../state/vocabulary.ts";

/** The guest who booked, and each participant who has not declined. It takes a booking or its view. */
export const placesNamed = ({
  participants = [],
}: {
  participants?: readonly { status: ParticipantStatus }[];
}): number => 1 + participants.filter(({ status }) => status !== "declined").length;
