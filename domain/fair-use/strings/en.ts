export const en = {
  reasons: {
    week_capped:
      "No more bookings can be made online from this e-mail address or connection for the week of {date}. Please contact us.",
    line_capped:
      "No more places in this line can be taken online from this e-mail address or connection. Please contact us.",
  },
};
