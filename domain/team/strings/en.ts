export const en = {
  reasons: {
    no_credentials: "Sign in, or send a valid key.",
    role_too_low: "This needs the {role} role.",
    no_member: "There is no such member of the team.",
    email_on_team: "Someone on the team has this e-mail address already.",
    team_full: "The team can have at most {limit} members.",
    not_on_team: "Cloudflare Access knows you, but your e-mail address is not on the team. Ask an admin to add it.",
    no_person_to_link: "There is no such person under People and rooms.",
  },
  signInMail: {
    subject: "Your staff sign-in link",
    opening: "Use this link to sign in to the diary. It works once, within {minutes} minutes.",
    unasked: "Do not pass it on. If you did not ask for it, you can ignore this message.",
    action: "Sign in",
  },
  invitationMail: {
    subject: "You are invited to the team of {business}",
    unnamedBusiness: "a booking site",
    greeting: "Hello {name},",
    opening: "{inviter} has invited you to work with the diary and bookings of {business}.",
    terms:
      "This link signs you in. It works once, within {days} days, so do not pass it on. After that, enter this e-mail address on the sign-in page to get a new one.",
    action: "Accept and sign in",
  },
};
