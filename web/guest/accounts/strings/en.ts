export const en = {
  title: "My bookings",
  fromManage: "Find my bookings by e-mail",
  ask: {
    lead: "See all your bookings and plans, or get back a link you have lost. There is no password: we e-mail you a link.",
    emailHint: "The one that you booked with.",
    emailMissing: "Enter your e-mail address",
    send: "E-mail me a link",
    sent: (email: string, minutes: number): string =>
      `If we know ${email}, a link is on its way. It works once, within ${minutes} minutes. Check your spam folder too.`,
    noMail: "Signing in by e-mail is not available here. Use your booking’s private link, or contact us.",
    openLink: "Open a booking with its link",
  },
  link: {
    title: "Sign in to your bookings",
    lead: (days: number): string =>
      `This browser stays signed in for ${days} days. On a shared one, sign out afterwards.`,
    signIn: "Sign in",
  },
  signedInAs: (email: string): string => `Signed in as ${email}`,
  signOut: "Sign out",
  upcoming: "Upcoming",
  noUpcoming: "You have no upcoming bookings.",
  plans: "Plans",
  more: "Show more",
  past: "Past",
  details: {
    title: "Saved details",
    lead: "These fill in the form when you book. Bookings that you have made keep their own.",
    nameMissing: "Enter your name",
    save: "Save details",
    saved: "Your details are saved.",
  },
};
