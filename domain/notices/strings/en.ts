import type { StaffNotice } from "../../catalog/settings.ts";
import type { MailNotice, ParticipantNews } from "../triggers.ts";

const MANAGE = "View or change your booking";

interface Words {
  subject: string;
  opening: string;
  /** Labels the link. A booking that has ended gets none. */
  action: string | null;
}

const notices: Record<MailNotice, Words> = {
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

const variants: Record<"accepted" | "declined" | "left", Words> = {
  accepted: {
    subject: "Confirmed: {service}",
    opening: "Thank you for accepting. Your booking is confirmed.",
    action: MANAGE,
  },
  declined: {
    subject: "Declined: {service}",
    opening: "You have declined our invitation. Thank you for letting us know.",
    action: null,
  },
  left: {
    subject: "Off the waitlist: {service}",
    opening: "You are no longer on the waitlist for this time.",
    action: null,
  },
};

const participants: Record<ParticipantNews, Words> = {
  invited: {
    subject: "You are invited: {service}",
    opening: "You are invited to join a booking. Please say whether you will come.",
    action: "Accept or decline",
  },
  moved: {
    subject: "New time: {service}",
    opening: "The booking that you were invited to has moved to a new time.",
    action: "View your invitation",
  },
  ended: {
    subject: "Cancelled: {service}",
    opening: "The booking that you were invited to is not going ahead.",
    action: null,
  },
  removed: {
    subject: "Invitation withdrawn: {service}",
    opening: "You are no longer part of this booking, and your link has stopped working.",
    action: null,
  },
};

export const en = {
  reasons: {
    no_message: "This booking has no such message, or its text has been erased.",
  },
  mail: {
    notices,
    staffNotices,
    variants,
    staffVariants: {
      accepted: { subject: "Accepted: {name}, {service}", opening: "A guest has accepted your invitation." },
      declined: { subject: "Declined: {name}, {service}", opening: "A guest has declined your invitation." },
      left: { subject: "No longer waiting: {name}, {service}", opening: "A guest has left the waitlist." },
    },
    participants,
    severalDates: "This applies to every date below.",
    dateCount: "{count} dates",
    costs: {
      total: "Total",
      totalPerDate: "Total per date",
      addOns: "Includes",
      addOn: "{name} × {quantity} ({amount})",
      tiers: "Cancellation",
      tier: "{percent}% fee within {hours} h of the start",
      atLeast: "At least {amount}, which was due before the booking changed",
      creditLost: "It was cancelled too late for the credit to go back.",
      fee: "Cancellation fee",
      feeForDate: "{amount} for {date}",
      feeInAll: "{amount} in all",
    },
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
      plan: "Plan",
      name: "Guest",
      email: "E-mail",
      phone: "Phone",
      note: "Note",
      host: "Booked by",
    },
    openInAdmin: "Open the booking",
    hiddenLink: "[the guest's manage link]",
    hiddenParticipantLink: "[the participant's own link]",
    sample: { name: "Sample Guest", participant: "Sample Participant", service: "Sample service" },
    trial: { subject: "Test message", opening: "Mail from your booking site reaches this address." },
  },
  subscriptionMail: {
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
  },
};
