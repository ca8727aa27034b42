export const en = {
  reasons: {
    no_job: "There is no such job. One is kept for a week.",
    managers_closure: "Only a manager can lift the closure of a service or of the whole business.",
    no_colleague_free: "No colleague is free at this time.",
    no_colleague: "Nobody else gives this service.",
    irreplaceable: "The service cannot do without {name}.",
    under_way: "The guest is here and the visit has begun, so it stays as it is.",
    left_alone: "You chose to leave this one.",
    job_gave_up: "The booking could not be reached for a day.",
  },
};
