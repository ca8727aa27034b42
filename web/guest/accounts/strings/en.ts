export const en = {
  title: "My bookings",
  ask: {
    title: "Missing a booking?",
    lead: "Enter the address that you booked with, and we e-mail you a link to all your bookings. There is no password.",
    emailMissing: "Enter your e-mail address",
    send: "E-mail me a link",
    sent: (email: string, minutes: number): string =>
      `If we know ${email}, a link is on its way. It works once, within ${minutes} minutes. Check your spam folder too.`,
    noMail:
      "We send no e-mail. Use the device that you booked on, or the private link from your confirmation. Otherwise contact us with your name and the day.",
  },
  link: {
    title: "Sign in to your bookings",
    lead: (days: number): string =>
      `This browser stays signed in for ${days} days. On a shared one, sign out afterwards.`,
    signIn: "Sign in",
  },
  signedInAs: (email: string): string => `Signed in as ${email}`,
  signOut: "Sign out",
  noneHere: "No bookings on this device",
  signedOut: "You are signed out.",
  forget: {
    lead: "This browser keeps the links to bookings that were made or opened in it.",
    action: "Forget them on this device",
    question: "Forget these bookings here?",
    warning: "They are not cancelled. The links in our e-mails still open them.",
    warningUnmailed: "They are not cancelled. We send no e-mail, so copy each booking’s private link first.",
    confirm: "Yes, forget them",
    done: "This device has forgotten your bookings.",
  },
  timeIn: (city: string): string => `${city} time`,
  moreDates: (count: number): string => (count === 1 ? "1 more date" : `${count} more dates`),
  upcoming: "Upcoming",
  noUpcoming: "You have no upcoming bookings.",
  plans: "Plans",
  more: "Show more",
  past: "Past and cancelled",
  details: {
    title: "Saved details",
    lead: "These fill in the form when you book. Bookings that you have made keep their own.",
    nameMissing: "Enter your name",
    save: "Save details",
    saved: "Your details are saved.",
  },
};
