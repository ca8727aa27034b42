import type { MailNotice } from "../notices/plan.ts";
import type { StaffNotice } from "../notices/settings.ts";

const MANAGE = "View or change your booking";

/** `action` labels the manage link. A booking that has ended gets none. */
const notices: Record<MailNotice, { subject: string; opening: string; action: string | null }> = {
  booking_created: {
    subject: "Request received: {service}",
    opening: "We have your request and are keeping the time for you. We will write again once it is confirmed.",
    action: MANAGE,
  },
  booking_invited: {
    subject: "An invitation: {service}",
    opening: "We are keeping a time for you. Please tell us whether you will come.",
    action: "Accept or decline",
  },
  booking_waitlisted: {
    subject: "On the waitlist: {service}",
    opening: "You are on the waitlist. We will write as soon as there is a place for you.",
    action: "See your place in line",
  },
  booking_offered: {
    subject: "A place is free: {service}",
    opening: "A place has come free, and we are keeping it for you. Follow the link to take it.",
    action: "Take or decline the place",
  },
  booking_reminder: { subject: "Reminder: {service}", opening: "Your booking is coming up.", action: MANAGE },
  booking_confirmed: { subject: "Confirmed: {service}", opening: "Your booking is confirmed.", action: MANAGE },
  booking_rescheduled: {
    subject: "New time: {service}",
    opening: "Your booking has moved to a new time.",
    action: MANAGE,
  },
  booking_cancelled: { subject: "Cancelled: {service}", opening: "Your booking is cancelled.", action: null },
  booking_rejected: {
    subject: "Not available: {service}",
    opening: "We are sorry, but we cannot take this booking.",
    action: null,
  },
};

const staffNotices: Record<StaffNotice, { subject: string; opening: string }> = {
  booking_created: { subject: "To confirm: {name}, {service}", opening: "A request is waiting for your answer." },
  booking_confirmed: { subject: "New booking: {name}, {service}", opening: "There is a new booking." },
  booking_rescheduled: { subject: "Moved: {name}, {service}", opening: "A guest has moved their booking." },
  booking_cancelled: { subject: "Cancelled: {name}, {service}", opening: "A booking has been cancelled." },
  booking_waitlisted: { subject: "Waiting: {name}, {service}", opening: "A guest has joined the waitlist." },
};

export const mail = {
  notices,
  staffNotices,
  greeting: "Hello {name},",
  inZone: "{when} ({zone})",
  labels: {
    service: "Service",
    when: "When",
    previous: "Was",
    staff: "With",
    attendees: "People",
    reference: "Reference",
    until: "Kept for you until",
    reason: "Reason",
    name: "Guest",
    email: "E-mail",
    phone: "Phone",
    note: "Note",
  },
  openInAdmin: "Open the booking",
  hiddenLink: "[the guest's manage link]",
  sample: { name: "Sample Guest", service: "Sample service" },
  trial: { subject: "Test message", opening: "Mail from your booking site reaches this address." },
};
