export const en = {
  reasons: {
    taken: "This time is already taken.",
    person_taken: "That person is busy at this time.",
    closed: "This time is outside the opening hours.",
    off_grid: "No appointment starts at this time.",
    blacked_out: "The service is closed at this time.",
    past: "This time is in the past.",
    inside_lead_time: "This time is too soon; book at least {minutes} minutes ahead.",
    same_day_cutoff: "Bookings for today closed at {time}.",
    beyond_horizon: "This date is too far ahead to book.",
    off_duty: "The person or room is not available at this time.",
    service_inactive: "This service takes no bookings at present.",
    pause_too_long: "The pause must end before the service does, which takes {limit} minutes at its shortest.",
    own_price_needs_price: "Give the service a price before a person has their own.",
    own_length_needs_one_length: "A person can have their own length only in an appointment of one fixed length.",
    add_on_time_in_class: "A class ends at one time for everyone, so its add-ons cannot take extra time.",
  },
};
