export const en = {
  title: "Manuals",
  label: "Show on its bookings",
  hint: "Each member sees those that their role may read. A tick is saved at once.",
  saved: "The links are saved.",
  none: "The handbook has no manuals yet.",
};
