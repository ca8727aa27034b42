export const en = {
  waiting: "Waiting for confirmation",
  waitingHint: "Soonest first, each in its service’s time zone.",
  noneWaiting: "Nothing is waiting for confirmation.",
  more: (shown: number): string => `These are the soonest ${shown}. More follow as you answer them.`,
  all: "See them all",
  passed: "This time has passed",
  outcome: (name: string, message: string): string => `${name}: ${message}`,
  answeredAlready: (status: string): string => `This no longer waits for an answer. Its status is “${status}”.`,
  misfits: "No longer fit the schedule",
  misfitsHint:
    "Hours, closures or staffing changed after these were booked, or a backup was restored. They stand until you move or cancel them.",
  noMisfits: "Every future booking fits the schedule.",
};
