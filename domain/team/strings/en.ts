export const en = {
  reasons: {
    no_credentials: "Sign in, or send a valid key.",
    role_too_low: "This needs the {role} role.",
    no_member: "There is no such member of the team.",
    email_on_team: "Someone on the team has this e-mail address already.",
    team_full: "The team can have at most {limit} members.",
    not_on_team: "Cloudflare Access knows you, but your e-mail address is not on the team. Ask an admin to add it.",
  },
};
