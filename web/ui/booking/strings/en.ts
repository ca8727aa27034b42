export const en = {
  plan: "Plan",
  choose: "Choose…",
  yes: "Yes",
  no: "No",
  problems: {
    unanswered: (question: string): string => `Answer “${question}”`,
    unticked: (question: string): string => `Tick “${question}” to continue`,
    text: (question: string): string => `Check your answer to “${question}”`,
    choice: (question: string): string => `Choose one of the options for “${question}”`,
    number: (question: string): string => `Answer “${question}” with a number, such as 12 or 1.5`,
    date: (question: string): string => `Answer “${question}” with a real date`,
  },

  addOns: "Add-ons",
  addOn: (name: string, amount: string): string => `${name} (${amount})`,
  addOnEach: (name: string, amount: string): string => `${name} (${amount} each)`,
  none: "None",

  price: "Price",
  base: "Booking",
  times: (name: string, amount: string, count: number): string => `${name} (${amount} × ${count})`,
  discount: "Discount",
  total: "Total",
  eachDate: "Each date",
  totalOfDates: (count: number): string => `Total for ${count} dates`,
  settledDirectly: "Payment is settled with us directly. Nothing is charged on this page.",
  feeTier: (notice: string, percent: number): string =>
    `Cancelling within ${notice} of the start ${percent ? `costs ${percent}% of the price` : "is free"}.`,
  freeEarlier: "Cancelling earlier is free.",
  days: (count: number): string => `${count} days`,
};
