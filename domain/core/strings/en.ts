import { accountReasons } from "../../accounts/strings/en.ts";
import { lifecycleReasons } from "../../booking/strings/en.ts";
import { brandingReasons } from "../../branding/strings/en.ts";
import { embeddingReasons } from "../../embedding/strings/en.ts";
import { feedReasons } from "../../feeds/strings/en.ts";
import { handbookReasons } from "../../handbook/strings/en.ts";
import { kioskReasons } from "../../kiosks/strings/en.ts";
import { backupReasons } from "../../operations/backup/strings/en.ts";
import { planReasons } from "../../plans/strings/en.ts";
import { sheetReasons } from "../../sheets/strings/en.ts";
import { messageReasons } from "../../strings/messages.en.ts";
import { teamReasons } from "../../team/strings/en.ts";
import { webhookReasons } from "../../webhooks/strings/en.ts";
import type { ErrorCode } from "../refusal.ts";

export const titles: Record<ErrorCode, string> = {
  malformed_request: "Malformed request",
  unauthorized: "Not signed in",
  forbidden: "Not allowed",
  not_found: "Not found",
  slot_unavailable: "Time not available",
  invalid_transition: "Change not possible",
  change_cutoff_passed: "Too late to change",
  edit_conflict: "Changed by someone else",
  price_changed: "Price changed",
  quota_exhausted: "No credit left",
  too_large: "Request too large",
  invalid_input: "Invalid input",
  idempotency_key_reused: "Idempotency key reused",
  rate_limited: "Too many requests",
  internal_error: "Something went wrong",
  unavailable: "Temporarily unavailable",
};

/** `{name}` stands for a problem's value of that name. */
export const reasons = {
  ...planReasons,
  ...embeddingReasons,
  ...webhookReasons,
  ...feedReasons,
  ...messageReasons,
  ...accountReasons,
  ...handbookReasons,
  ...kioskReasons,
  ...lifecycleReasons,
  ...backupReasons,
  ...brandingReasons,
  ...sheetReasons,
  ...teamReasons,
  // The request as a whole
  not_json: "The body is not valid JSON in UTF-8.",
  body_too_large: "The body may be at most {limit} kB.",
  key_reused: "This Idempotency-Key was already used with a different body.",
  key_too_long: "The Idempotency-Key header may have at most {limit} characters.",
  key_not_uuid: "On a hold, the Idempotency-Key header must be a UUID.",
  too_many_holds: "You are holding too many times. Release one, or wait {seconds} seconds.",
  not_websocket: "Open this address as a WebSocket.",
  no_route: "There is no such route.",
  no_service: "There is no such service.",
  no_resource: "There is no such person, room or equipment.",
  no_blackout: "There is no such blackout.",
  no_booking: "No booking matches this reference and token.",
  no_credentials: "Sign in, or send a valid key.",
  role_too_low: "This needs the {role} role.",
  cross_site: "Requests from other sites cannot use this sign-in.",
  try_again: "The system is busy. Please try again in a moment.",
  misconfigured: "The setting {setting} is missing or wrong.",
  fault: "An unexpected error occurred. Its request id is {requestId}.",

  // One field
  required: "This field is required.",
  wrong_type: "Expected a value of type {expected}.",
  not_whole: "Enter a whole number.",
  too_long: "Use at most {limit} characters.",
  too_many: "Use at most {limit} entries.",
  too_few: "Give at least {limit}.",
  too_high: "Use {limit} or less.",
  too_low: "Use {limit} or more.",
  not_one_of: "Choose one of: {options}.",
  unknown_key: "There is no such key. Check its spelling.",
  invalid: "This value is not valid.",
  control_character: "Remove line breaks and control characters.",
  bad_email: "Enter an e-mail address such as name@example.com.",
  bad_phone: "Enter a phone number with its digits.",
  bad_instant: "Give a date and time with an offset, such as 2038-06-15T10:00:00+02:00.",
  bad_date: "Give a date between 1971 and 2299, such as 2038-06-15.",
  bad_time: "Give a time of day such as 09:30.",
  bad_zone: "Give an IANA time zone such as Europe/Berlin.",
  bad_slug: "Use letters, digits, hyphens and underscores.",
  bad_cursor: "This cursor did not come from an earlier page.",
  no_consent: "Consent is required to book.",
  repeated: "This entry appears twice.",
  ends_first: "The end must come after the start.",
  range_too_long: "Ask for at most {limit} days.",
  bounds_order: "The minimum must not exceed the maximum.",
  default_out_of_bounds: "The default must lie between the minimum and the maximum.",

  // The catalog
  slug_taken: "That short name is in use already. Choose another.",
  edited_meanwhile: "Someone else saved a change since you opened this. Nothing was saved.",
  resource_in_use: "The service “{service}” uses it. Take it out there first.",
  zone_fixed: "The zone cannot change once the service has a booking.",
  too_many_services: "There can be at most {limit} services.",
  unknown_service: "There is no service {slug}.",
  unknown_staff: "There is no person {slug}.",
  unknown_resource: "There is no resource {slug}.",

  // What the service allows
  fixed_duration: "This service takes {min} minutes.",
  duration_out_of_bounds: "Choose {min} to {max} minutes, in steps of {step}.",
  fixed_attendees: "This service is booked for {min}.",
  attendees_out_of_bounds: "The party must be between {min} and {max}.",
  mode_not_offered: "This service is not offered that way.",
  staff_not_offered: "That person does not offer this service.",

  // Why a time is not available
  taken: "This time is already taken.",
  person_taken: "That person is busy at this time.",
  party_too_large: "There is room for a party of {limit} at most.",
  closed: "This time is outside the opening hours.",
  off_grid: "No appointment starts at this time.",
  blacked_out: "The service is closed at this time.",
  past: "This time is in the past.",
  inside_lead_time: "This time is too soon; book at least {minutes} minutes ahead.",
  same_day_cutoff: "Bookings for today closed at {time}.",
  beyond_horizon: "This date is too far ahead to book.",
  off_duty: "The person or room is not available at this time.",
  service_inactive: "This service takes no bookings at present.",

  // What the booking allows
  already_over: "This booking is no longer active.",
  not_booked_yet: "A hold or a place on the waitlist cannot be changed this way.",
  hold_used: "This hold has already been used or released.",
  hold_of_other_service: "This hold is for another service.",
  no_offer: "There is no open offer for this booking.",
  no_waitlist: "This service has no waitlist.",
  not_pending: "Only a booking that waits for confirmation can be confirmed or rejected.",
  change_cutoff: "It is too late to change this booking online. Please contact us.",
  no_such_event: "This booking has {limit} events.",
};

export type Reason = keyof typeof reasons;

export type ReasonValues = Record<string, string | number>;
