export const en = {
  progress: "Booking steps",
  steps: { service: "Service", time: "Time", details: "Details", review: "Review" },

  serviceTitle: "What would you like to book?",
  noServices: "Nothing can be booked at the moment. Please come back later.",
  range: (from: string, to: string): string => `${from} to ${to}`,
  perPerson: (amount: string): string => `${amount} per person`,
  needsConfirmation: "Needs confirmation",
  unknownServiceTitle: "This service cannot be booked",
  unknownServiceText: "The link may be out of date, or the service may no longer be offered.",
  seePlans: "Come often? See our plans",
  seeServices: "See all services",

  /** It follows the service's name. */
  timeTitle: ": choose a time",
  from: (amount: string): string => `From ${amount}`,
  more: "More",
  less: "Less",
  addOns: (chosen: number): string => (chosen ? `Add-ons (${chosen})` : "Add-ons"),
  addService: "Add another service",
  changeServices: "Your services",
};
