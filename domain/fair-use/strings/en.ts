export const en = {
  reasons: {
    week_capped:
      "No more bookings can be made online from this e-mail address or connection for the week of {date}. Please contact us.",
    line_capped:
      "No more places in this line can be taken online from this e-mail address or connection. Please contact us.",
    challenge_missing:
      "This site checks for robots, so the request needs a turnstileToken. Reload the page and try again.",
    challenge_failed: "We could not tell that you are not a robot. Please try again.",
  },
};
