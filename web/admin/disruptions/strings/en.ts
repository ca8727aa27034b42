const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const en = {
  done: "Done",
  back: "Back",
  noPhone: "No phone number",
  working: "Still working. This goes on by itself if you leave.",
  notRestored: (names: string[], detail: string): string =>
    `${names.join(", ")} could not be put back. ${detail} Anything else was.`,

  period: {
    from: "From",
    until: "Until",
    lastDay: "Last day",
    longer: "More than one day",
    reason: "Label",
    reasonHint: "For staff only. Leave out guests’ names and details: erasure does not reach it.",
    badTime: "Enter a time such as 13:30",
    endsFirst: "The end must come after the start",
    badDay: "Choose the first day or a later one",
    tooLong: (days: number): string => `Choose at most ${days} days`,
    restOfDay: (time: string): string => `From ${time}`,
    wholeDay: "All day",
  },

  timeOff: {
    title: "Block time",
    save: "Save",
    saved: (name: string, when: string): string => `Blocked for ${name}: ${when}.`,
    overlaps: (count: number): string => `This overlaps ${counted(count, "booking")}.`,
    overlapsHint: "Saving cancels nothing: what it overlaps goes to To do.",
    overlapsUnknown: "Could not check which bookings this overlaps.",
    findCover: "Find cover",
    blocked: "Blocked time",
    calledOff: "Called off",
    closed: "Closed",
    everything: "Everything",
    lift: "Open this time again",
    lifted: "The time is open again.",
    liftHint: "Bookings that were cancelled, moved or covered stay as they are.",
    managersOnly: "Only a manager can lift this closure.",
    gone: "This time is no longer blocked.",
  },

  absence: {
    title: (name: string): string => `${name} is away`,
    roomTitle: (name: string): string => `${name} is out of use`,
    change: "Change the time",
    none: "Nothing is booked in this time.",
    summary: (covered: number, open: number, staying: number): string =>
      [
        covered > 0 && `${counted(covered, "booking")} can be covered at the same time.`,
        open > 0 && `${counted(open, "booking")} ${open === 1 ? "needs" : "need"} a new time.`,
        staying > 0 &&
          `${counted(staying, "booking")} ${staying === 1 ? "is under way and stays" : "are under way and stay"}.`,
      ]
        .filter(Boolean)
        .join(" "),
    coverFor: (name: string): string => `Cover for ${name}`,
    leave: "A new time",
    keep: "Leave as it is",
    underWay: "Under way",
    needsTime: "Needs a new time",
    requested: (name: string): string => `Asked for ${name}`,
    submit: (covered: number): string => (covered > 0 ? `Block and cover ${covered}` : "Block the time"),
    doneText: (name: string, covered: number): string =>
      `Time blocked for ${name}.${covered > 0 ? ` ${counted(covered, "booking")} covered.` : ""}`,
    open: (count: number): string => `Need a new time (${count})`,
    openHint: "These guests have not been told yet. Any that you leave stay in To do.",
    allSettled: "Every booking is taken care of.",
    covered: (count: number): string => `Covered (${count})`,
    more: (count: number): string => `${count} more will follow.`,
  },

  remedies: {
    looking: "Looking for free times…",
    none: (until: string): string => `Nothing is free up to ${until}.`,
    later: "Later days",
    sameTime: "Same time",
    moveTo: (guest: string, day: string, option: string): string => `Move ${guest} to ${day}, ${option}`,
    moved: (guest: string, when: string, name: string | null): string =>
      `${guest} moved to ${when}${name ? ` with ${name}` : ""}.`,
    giveTo: (name: string): string => `Give to ${name}`,
    given: (subject: string, name: string): string => `${subject} is now with ${name}.`,
    wholeVisit: (services: string): string => `It is part of a visit. These times move all of it: ${services}.`,
    partAlone: "It is part of a visit. These times move only this service.",
    cancel: "Cancel booking",
    cancelled: (guest: string): string => `${guest}’s booking is cancelled.`,
  },

  session: {
    guests: (count: number): string => counted(count, "booking"),
    write: "Write to all",
    message: "Message",
    messageHint: "Everyone who is booked gets it by e-mail.",
    noMessage: "Enter a message",
    send: "Send message",
    sent: (count: number): string => `Message sent to ${counted(count, "guest")}.`,
    callOff: "Call off",
    callOffHint:
      "This cancels every booking and the waitlist, free of charge, and closes this start. No-shows owe nothing either. Other times stay open.",
    confirm: "Call off the class",
    calledOff: (count: number): string => `Class called off. ${counted(count, "booking")} cancelled.`,
    refunds: (count: number): string => `${counted(count, "payment")} to refund.`,
    followUp: "Left for you to do",
    phone: "No e-mail address: phone them.",
    refund: (amount: string): string => `Refund ${amount}.`,
  },
};
