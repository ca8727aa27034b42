export const en = {
  reasons: {
    calendar_unreachable:
      "Free times cannot be checked against our calendar just now. Please try again in a few minutes.",
  },
};
