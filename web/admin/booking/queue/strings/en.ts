export const en = {
  waiting: "Waiting for confirmation",
  waitingHint: "Soonest first, each in its service’s time zone.",
  noneWaiting: "Nothing is waiting for confirmation.",
  more: (shown: number): string => `These are the soonest ${shown}. More follow as you answer them.`,
  all: "See them all",
  misfits: "No longer fit the schedule",
  misfitsHint:
    "Hours, closures or staffing changed after these were booked, or a backup was restored. They stand until you move or cancel them.",
  noMisfits: "Every future booking fits the schedule.",
  invitations: "Waiting for the guest",
  invitationsHint: "These guests were invited and have not answered yet. You need do nothing.",
};
