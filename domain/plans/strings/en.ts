export const en = {
  reasons: {
    no_plan: "There is no such plan.",
    no_invoice: "There is no such invoice.",
    not_in_future: "Choose a date in the future.",
    subscription_status: "The subscription's status does not allow this.",
    plan_changed: "This plan has changed since you looked. Please check its terms again.",
    end_changed: "The subscription would now end later than you were told. Please check the date again.",
    paid_already: "This invoice is marked as paid already.",
    discount_in_other_currency:
      "Your plan's discount is in another currency than this service's price. Please contact us.",
    service_not_covered: "Your plan does not cover this service.",
  },
};
