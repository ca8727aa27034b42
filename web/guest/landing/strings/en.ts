export const en = {
  title: "Welcome",
  lead: "One reception desk for everything that takes an appointment. Choose a time, book it, move it or cancel it: it stays one booking, with one history.",
  manage: "Manage a booking",
  frontPage: (name: string): string => `See the front page of ${name}`,
  staffQuestion: "Working the desk?",
  staffSignIn: "Staff sign-in",

  example: {
    caption: "Example: the life of one booking",
    steps: [
      ["Requested", "Tuesday, 10:00"],
      ["Confirmed", "by the desk"],
      ["Moved", "to Thursday, 14:00"],
      ["Guest notified", "the same link still works"],
    ],
  },

  spell: {
    title: "What spell it is",
    text: "A parent spell for appointments. Interviews, consultations, treatments, visits and lessons differ in their rules, but they are received in the same way, so one structure serves them all.",
  },
  abilities: {
    title: "What it can do",
    entries: [
      ["For guests", "Free times in their own zone, and a private link to move or cancel. No account needed."],
      ["For staff", "One list to confirm, decline and move from, and a replay of every booking."],
      ["For the schedule", "Opening hours, buffers, seats, closures, lead times and cutoffs."],
    ],
  },
  benefits: {
    title: "Why it is useful",
    entries: [
      ["No double booking", "One place decides who gets a time. Whoever comes second hears so at once."],
      ["Nothing forgotten", "Every change and every message joins the booking’s history, and nothing overwrites it."],
      ["Room to grow", "Waitlists, reminders, prefilled forms, plans and webhooks all attach to that same history."],
    ],
  },
  structure: {
    title: "Spell structure",
    entries: [
      ["Choose", "A service, a day and a time."],
      ["Enter", "A name and a way to reach you."],
      ["Check", "The time is checked again as it is taken."],
      ["Confirm", "At once, or after staff have looked."],
      ["Change", "Move or cancel through your link."],
    ],
  },
  familiars: {
    title: "Familiars",
    entries: [
      ["Intake Familiar", "Reads each request and names whatever the service cannot accept."],
      ["Schedule Familiar", "Knows which times are open, for how long and for how many."],
      ["Notification Familiar", "Tells the guest what has happened, and records every attempt."],
    ],
  },
  grimoires: {
    title: "Grimoires",
    entries: [
      ["Pages and API", "Preact in the browser, and a Cloudflare Worker behind it."],
      ["Records", "A Durable Object for each service and day keeps the events. D1 serves lists and search."],
      [
        "Mail and calendars",
        "Providers that can be swapped. By default, messages go to a log and no calendar is touched.",
      ],
    ],
  },
  conditions: {
    title: "Reproduction conditions",
    entries: [
      ["To try it", "Node 20 or later. One command, npm start, serves it with sample data."],
      ["To make it yours", "Your services, with their hours, capacity and rules for changes."],
      ["To go live", "A Cloudflare account, and a way for messages to reach your guests."],
    ],
  },
  verification: {
    title: "Verification status",
    tested: "Tested",
    dryRun: "Dry run only",
    shown: [
      ["Races", "A race for one place ends in exactly one booking, in the real Workers runtime."],
      ["Interrupted moves", "A move that is cut off at any step leaves the booking at one of its two times."],
      ["Offered means bookable", "On generated schedules, a time can be booked exactly when it is offered."],
      ["The whole journey", "A real browser books, moves, cancels and replays, and axe finds no accessibility fault."],
    ],
    notShown: [["Deployment", "The Worker is packaged for Cloudflare, but no test has run on Cloudflare’s network."]],
  },
  handbook: {
    title: "For staff",
    name: "Internal Manual Spell",
    nameJapanese: "社内マニュアル魔法",
    text: "The staff handbook keeps procedures, recipes, checklists and runbooks in one structure: steps in order, cautions, tools and the current version, shown by role.",
  },
};
