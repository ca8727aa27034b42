export const en = {
  booked: "Booked",
  requested: "Requested",
  today: (time: string): string => `Today, ${time}`,
  yesterday: (time: string): string => `Yesterday, ${time}`,
  with: (name: string): string => `with ${name}`,
  nobody: "nobody",
  becomes: (before: string, after: string): string => `${before} → ${after}`,

  slider: {
    title: "Replay the day",
    control: "Moment shown",
    previous: "Previous change",
    next: "Next change",
    now: "Now",
    hint: (count: number): string =>
      `${count === 1 ? "1 change" : `${count} changes`}. Slide back to see the day as it was.`,
    none: "Nothing has been booked on this day yet.",
    beginning: "Before the first change",
    asOf: (moment: string): string => `As of ${moment}`,
    andOthers: (name: string, count: number): string => `${name} and ${count} more`,
    latest: (change: string): string => `Last change: ${change}`,
    failed: "The day’s changes could not be loaded.",
    list: "Changes to this day",
    instant: "Show the day as of",
    incomplete: "This day is too full to list every change.",
  },

  news: {
    title: "Since I last looked",
    includeOwn: "Show my own changes too",
    since: (moment: string): string => `Seen up to: ${moment}`,
    unseen: "New",
    earlier: "Already seen",
    nothingNew: "Nothing new. You are up to date.",
    more: "Show earlier changes",
  },

  slot: {
    title: "Who had this time?",
    none: "Nobody has had this time.",
    stillHere: "Has it now",
    present: (standing: string): string => `Now: ${standing}`,
    incomplete: "More people have had this time than can be listed.",
  },
};
