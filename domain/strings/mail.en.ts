import type { MailNotice } from "../notices/plan.ts";

const notices: Record<MailNotice, { subject: string; opening: string }> = {
  booking_created: {
    subject: "Request received: {service}",
    opening: "We have your request and are keeping the time for you. We will write again once it is confirmed.",
  },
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
  reason: "Reason: {reason}",
  manage: "View or change your booking:",
  hiddenLink: "[the guest's manage link]",
};
