import type { NotificationView } from "../../../../../domain/booking/schemas/answers.ts";

/** Whether a delivery was given up, and neither tried again since nor overtaken by a later one to the same recipient. */
export const hasParked = (attempts: readonly NotificationView[]): boolean =>
  attempts.some(
    (parked, index) =>
      parked.status === "parked" &&
      !attempts
        .slice(index + 1)
        .filter(({ provider, recipient }) => provider === parked.provider && recipient === parked.recipient)
        .some(({ type, status }) => type === parked.type || status === "sent"),
  );
