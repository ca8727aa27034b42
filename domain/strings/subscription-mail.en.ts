export const subscriptionMail = {
  news: {
    requested: {
      subject: "Request received: {plan}",
      opening: "We have your request for this plan. We will write again once it is decided.",
    },
    started: {
      subject: "Your subscription: {plan}",
      opening: "Your subscription is set up. Keep this message: its link is how you book with your plan.",
    },
    rejected: { subject: "Not available: {plan}", opening: "We are sorry, but we cannot offer you this plan." },
    cancelled: {
      subject: "Cancelled: {plan}",
      opening: "Your subscription is cancelled. It covers no bookings after the end shown below.",
    },
    continued: {
      subject: "Continuing: {plan}",
      opening: "The cancellation has been taken back, and your subscription continues.",
    },
    suspended: {
      subject: "Paused: {plan}",
      opening: "Your subscription is paused. It covers no bookings until the time shown below.",
    },
    resumed: { subject: "Resumed: {plan}", opening: "The pause is over, and you can book with your plan again." },
    invoiced: { subject: "Invoice: {plan}", opening: "There is a new invoice for your subscription." },
  },
  labels: {
    plan: "Plan",
    reference: "Reference",
    starts: "Starts",
    trialEnds: "Trial ends",
    ends: "Ends",
    pausedUntil: "Paused until",
    invoice: "Invoice",
    from: "From",
    to: "Until",
    amount: "Amount",
    signUpFee: "Sign-up fee included",
  },
  open: "View your subscription",
  hiddenLink: "[the subscriber’s own link]",
};
