export const en = {
  reasons: {
    no_customer: "There is no such customer. They may have been erased.",
    bad_customer: "This is not a customer’s id.",
    email_or_customer: "Give an e-mail address or a customer, not both.",
    no_note: "There is no such note. It may have been removed already.",
    too_many_notes: "A customer can have at most {limit} notes. Remove one first.",
    too_many_alerts: "A customer can have at most {limit} alerts. Remove one first.",
    unreachable: "Enter an e-mail address or a phone number.",
    other_customers: "This belongs to another customer, {name}. If they are the same person, merge the two.",
    from_merged: "This comes from a customer who was merged into this one. To remove it, undo the merge.",
    merge_with_self: "A customer cannot be merged with themselves.",
    merged_already: "That customer has been merged into another. Undo that first.",
    not_merged: "These two customers are not merged.",
    group_too_large: "At most {limit} customers can be merged into one.",
    address_in_use: "The customer who remains is reached at this one’s address or number. Change their details first.",
    not_online: "We cannot take this online. Please contact us.",
    limit_per_session:
      "You have reached this service’s limit of bookings for one person, which is {limit} for one time.",
    limit_per_day: "You have reached this service’s limit of bookings for one person, which is {limit} a day.",
    limit_per_week: "You have reached this service’s limit of bookings for one person, which is {limit} a week.",
    limit_per_month: "You have reached this service’s limit of bookings for one person, which is {limit} a month.",
    limit_per_upcoming:
      "You have reached this service’s limit of bookings for one person, which is {limit} ahead at any time.",
  },
};
