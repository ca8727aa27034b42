export const teamReasons = {
  no_member: "There is no such member of the team.",
  email_on_team: "Someone on the team has this e-mail address already.",
  team_full: "The team can have at most {limit} members.",
  not_on_team: "Cloudflare Access knows you, but your e-mail address is not on the team. Ask an admin to add it.",
  too_many_requests: "There have been too many requests. Wait {seconds} s and try again.",
  too_many_repeats: "The same request was sent too often. Wait a second and try again.",
  too_many_guesses: "There have been too many failed sign-ins. Wait {seconds} s and try again.",
};
