export const en = {
  progress: "Booking steps",
  steps: { service: "Service", time: "Time", details: "Details", review: "Review" },

  serviceTitle: "What would you like to book?",
  noServices: "Nothing can be booked at the moment. Please come back later.",
  range: (from: string, to: string): string => `${from} to ${to}`,
  needsConfirmation: "Needs confirmation",
  unknownServiceTitle: "This service cannot be booked",
  unknownServiceText: "The link may be out of date, or the service may no longer be offered.",
  seeServices: "See all services",

  timeTitle: (service: string): string => `${service}: choose a time`,

  detailsTitle: "Your details",
  yourChoice: "Your choice",
  changeTime: "Change time",
  emailHint: "For messages about this booking.",
  noteHint: "Anything that we should know beforehand.",
  consent: "I agree that my details are stored and used to handle this booking.",
  problems: {
    noName: "Enter your name",
    noEmail: "Enter your e-mail address",
    badEmail: "Enter an e-mail address such as name@example.com",
    noPhone: "Enter a phone number, so that we can call you",
    badPhone: "Enter a phone number with its digits",
    noConsent: "Agree to the use of your details to continue",
  },

  reviewTitle: "Check and book",
  willBePending: "Staff confirm each request for this service. Your time is kept for you meanwhile.",
  submit: "Confirm booking",
  submitRequest: "Send request",
  submitting: "Booking…",
  fieldProblem: (label: string, detail: string): string => `${label}: ${detail}`,
  inDoubt:
    "We could not tell whether your booking went through. Press the button again before you change anything: you will not be booked twice.",
  earlierInDoubt:
    "Your earlier try got no answer, so it may have been booked. Check your e-mail before you send this changed one.",

  lostTitle: "That time is no longer available",
  lostText: (when: string): string => `We could not book ${when}.`,
  detailsKept: "Your details are kept. Just choose another time.",
  nearest: "Nearest free times",
  noneNear: "There are no free times near that one.",
  seeCalendar: "See the calendar",

  confirmedTitle: "You are booked",
  confirmedText: "Your booking is confirmed. We look forward to seeing you.",
  pendingTitle: "Request received",
  pendingText: "Your booking is not confirmed yet. Your time is kept for you while staff look at the request.",
  changedTitle: "Your booking",
  linkTitle: "Keep this link",
  linkText: "It lets you see, move or cancel this booking. Anyone who has it can do the same, so keep it private.",
  copyLink: "Copy link",
  manageBooking: "Manage booking",
  bookAnother: "Book another time",
};
