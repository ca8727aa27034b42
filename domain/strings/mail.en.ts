import type { MailNotice } from "../notices/plan.ts";

const notices: Record<MailNotice, { subject: string; opening: string }> = {
  booking_created: {
    subject: "Request received: {service}",
    opening: "We have your request and are keeping the time for you. We will write again once it is confirmed.",
  },
  booking_waitlisted: {
    subject: "On the waitlist: {service}",
    opening: "You are on the waitlist. We will write as soon as there is a place for you.",
  },
  booking_offered: {
    subject: "A place is free: {service}",
    opening: "A place has come free, and we are keeping it for you. Follow the link to take it.",
  },
  booking_reminder: { subject: "Reminder: {service}", opening: "Your booking is coming up." },
  booking_confirmed: { subject: "Confirmed: {service}", opening: "Your booking is confirmed." },
  booking_rescheduled: { subject: "New time: {service}", opening: "Your booking has moved to a new time." },
  booking_cancelled: { subject: "Cancelled: {service}", opening: "Your booking is cancelled." },
  booking_rejected: { subject: "Not available: {service}", opening: "We are sorry, but we cannot take this booking." },
};

export const mail = {
  notices,
  greeting: "Hello {name},",
  service: "Service: {service}",
  when: "When: {when} ({zone})",
  reference: "Reference: {reference}",
  until: "Kept for you until: {until}",
  reason: "Reason: {reason}",
  manage: "View or change your booking:",
  hiddenLink: "[the guest's manage link]",
};
