export const en = {
  standing: { past: "Past", missed: "No-show", offered: "Offered to you", invited: "Awaiting your answer" },
  where: "Where",
  onThisDevice: (start: string, city: string): string => `By your device’s clock (${city}), it starts ${start}.`,
  withPerson: (name: string): string => `with ${name}`,
  map: "Open map",
  newTab: " (opens in a new tab)",
  arrival: "When you arrive",
  join: "Join the meeting",
  linkOnceConfirmed: "The link to join shows here once the booking is confirmed.",
  linkFromUs: "We will tell you how to join.",
  weCall: (phone: string | null): string => (phone ? `We call you on ${phone}.` : "We call you."),
  youCall: "Please call us at that time.",
};
