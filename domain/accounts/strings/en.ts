export const en = {
  reasons: {
    sign_in_link_spent: "This link has been used or has expired. Ask for a new one.",
    guest_signed_out: "You are signed out. Ask for a new link to sign in.",
    too_many_sign_in_links: "You have asked for too many links. Try again in {minutes} min.",
  },
  signInMail: {
    subject: "Your link to your bookings",
    opening: "Use this link to sign in and see your bookings. It works once, within {minutes} minutes.",
    unasked: "Do not pass it on. If you did not ask for it, you can ignore this message.",
    action: "See my bookings",
  },
};
