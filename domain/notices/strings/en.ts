import type { GuestNews, ParticipantNews, StaffNews } from "../news.ts";

const MANAGE = "View or change your booking";
const VIEW = "View your booking";

interface Words {
  subject: string;
  opening: string;
  /** Labels the link. A booking that has ended gets none. */
  action: string | null;
}

const notices: Record<GuestNews, Words> = {
  booking_created: {
    subject: "Request received: {service}",
    opening: "We have your request and are keeping the time for you. We will write again once it is confirmed.",
    action: MANAGE,
  },
  verify: {
    subject: "Please confirm your booking: {service}",
    opening:
      "We are keeping this time for you until the time below. Follow the link and confirm, or it is released. If you did not ask for it, you need do nothing.",
    action: "Confirm your booking",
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
  calledOff: {
    subject: "Called off: {service}",
    opening: "We are sorry, but this session will not take place. You owe nothing for it.",
    action: null,
  },
  reinstated: {
    subject: "Your booking stands: {service}",
    opening: "We have restored your booking. This is how it stands now.",
    action: MANAGE,
  },
  requestReinstated: {
    subject: "Open again: {service}",
    opening: "We have restored this booking, and are keeping the time for you.",
    action: MANAGE,
  },
  backInLine: {
    subject: "Back on the waitlist: {service}",
    opening: "You have your place on the waitlist again. We will write as soon as there is a place for you.",
    action: "See your place in line",
  },
  unconfirmed: {
    subject: "Not confirmed yet: {service}",
    opening: "We are sorry: we confirmed this booking by mistake. We are still keeping the time for you.",
    action: MANAGE,
  },
  rearranged: {
    subject: "Changed: {service}",
    opening: "Your booking has changed, and starts at the same time. This is how it stands now.",
    action: MANAGE,
  },
  booking_message: {
    subject: "A message about your booking: {service}",
    opening: "We have a message for you about your booking.",
    action: VIEW,
  },
  booking_changed: {
    subject: "Changed: {service}",
    opening: "Your booking has changed. This is how it stands now.",
    action: MANAGE,
  },
  booking_link: {
    subject: "Your booking: {service}",
    opening: "Here is your booking and the link to it. Please use this link from now on.",
    action: VIEW,
  },
  offerLapsed: {
    subject: "The offer has ended: {service}",
    opening: "The time to take the place has run out, and you are no longer on the waitlist. You owe nothing.",
    action: null,
  },
  noPlace: {
    subject: "No place came free: {service}",
    opening: "We are sorry, but no place came free in time. You are no longer on the waitlist.",
    action: null,
  },
  unanswered: {
    subject: "Not confirmed in time: {service}",
    opening: "We are sorry that we did not answer your request in time. It has expired.",
    action: VIEW,
  },
  invitationLapsed: {
    subject: "The invitation has expired: {service}",
    opening: "The time that we kept for you has passed. You owe nothing.",
    action: null,
  },
  noShow: {
    subject: "We missed you: {service}",
    opening: "You were not checked in for this booking. If you did come, please tell us.",
    action: VIEW,
  },
  excused: {
    subject: "Did not take place: {service}",
    opening: "This booking did not take place, after a change on our side. You owe nothing for it.",
    action: VIEW,
  },
  adjusted: { subject: "New total: {service}", opening: "We have changed what this booking costs.", action: VIEW },
  creditWithdrawn: {
    subject: "No longer on your plan: {service}",
    opening: "Your plan no longer covers this booking. We are keeping the time for you unless you cancel.",
    action: "Keep or cancel your booking",
  },
  creditRestored: {
    subject: "Back on your plan: {service}",
    opening: "Your plan covers this booking again.",
    action: MANAGE,
  },
  creditReturned: {
    subject: "Your credit is back: {service}",
    opening: "We have put the credit for this booking back on your plan.",
    action: VIEW,
  },
  participantDeclined: {
    subject: "A participant cannot come: {service}",
    opening:
      "Someone you invited has declined. Their place stays in your booking until you change the number of people.",
    action: MANAGE,
  },
};

/** In place of the usual opening, where other parts of a visit stand. */
const partOpenings: Partial<Record<GuestNews, string>> = {
  booking_cancelled: "Part of your visit is cancelled.",
  booking_rescheduled: "Part of your visit has moved to a new time.",
};

const staffNotices: Record<StaffNews, { subject: string; opening: string }> = {
  booking_created: { subject: "To confirm: {name}, {service}", opening: "A request is waiting for your answer." },
  booking_confirmed: { subject: "New booking: {name}, {service}", opening: "There is a new booking." },
  booking_rescheduled: { subject: "Moved: {name}, {service}", opening: "A guest has moved their booking." },
  booking_cancelled: { subject: "Cancelled: {name}, {service}", opening: "A booking has been cancelled." },
  booking_waitlisted: { subject: "Waiting: {name}, {service}", opening: "A guest has joined the waitlist." },
  accepted: { subject: "Accepted: {name}, {service}", opening: "A guest has accepted your invitation." },
  declined: { subject: "Declined: {name}, {service}", opening: "A guest has declined your invitation." },
  left: { subject: "No longer waiting: {name}, {service}", opening: "A guest has left the waitlist." },
  changed: { subject: "Changed: {name}, {service}", opening: "A guest has changed their booking." },
  offerToCall: {
    subject: "To call: {name}, {service}",
    opening: "A place is being kept for a waiter who has no e-mail address. Call them, and take the place for them.",
  },
  requestMoved: {
    subject: "Moved, to confirm: {name}, {service}",
    opening: "A guest asks for a new time. The request is waiting for your answer.",
  },
  unanswered: { subject: "Expired unanswered: {name}, {service}", opening: "A request has expired without an answer." },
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
  changed: {
    subject: "Changed: {service}",
    opening: "The booking that you were invited to has changed. This is how it stands now.",
    action: "View your invitation",
  },
  relocated: {
    subject: "New meeting link: {service}",
    opening: "The booking that you were invited to has a new meeting link. Please use this one from now on.",
    action: "View your invitation",
  },
  confirmed: {
    subject: "Confirmed: {service}",
    opening: "The booking that you were invited to is confirmed.",
    action: "View your invitation",
  },
  reinstated: {
    subject: "Going ahead: {service}",
    opening: "The booking that you were invited to has been restored.",
    action: "View your invitation",
  },
  messaged: {
    subject: "A message about {service}",
    opening: "We have a message for everyone who is coming to the booking that you were invited to.",
    action: "View your invitation",
  },
  reminded: {
    subject: "Reminder: {service}",
    opening: "The booking that you were invited to is coming up.",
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
    participants,
    standings: {
      requested: "It is a request that we have not confirmed yet. We will write again once we have decided.",
      invited: "It is not confirmed yet: please tell us whether you will come.",
      waiting: "You are on the waitlist.",
      offered: "We are keeping a place for you, which you have not taken yet.",
      confirmed: "The booking is confirmed.",
      past: "This appointment is in the past.",
      over: "This booking is no longer active.",
      unconfirmed: "The booking is not confirmed yet. We will write again once it is decided.",
      inSeries: "This booking is part of a series. The link leads to all your dates.",
      withoutPlan: "Your plan does not cover this time, so the place is offered on the ordinary terms.",
      ordinaryPrice: "It now has the ordinary price.",
      feeStands: "The fee that was due when you moved the booking still applies. Please contact us with any question.",
      freeToCancel: "If that does not suit you, you can cancel free until it starts.",
    },
    changes: {
      person: "Who you will see",
      service: "The service",
      length: "The length",
      place: "The place or the meeting link",
      mode: "How we meet",
      party: "The number of people",
      price: "The price",
      answers: "The answers",
    },
    modes: { in_person: "In person", phone: "By phone", online: "Online" },
    answers: { line: "{label}: {value}", yes: "Yes", no: "No", notRepeated: "(see your booking)" },
    places: {
      openMap: "Open the map",
      join: "Join the meeting",
      linkComes: {
        onConfirming: "You get the link once the booking is confirmed.",
        byDate: "Each date has its own link, which is on that date's page.",
      },
      calls: {
        weCall: "We will call you.",
        weCallOn: "We will call you on your number ending in {digits}.",
        callUs: "Please call us at that time.",
        callUsOn: "Please call us at that time on {phone}.",
        callGuest: "We call the guest.",
        guestCalls: "The guest calls us.",
      },
    },
    partWith: "{service}, with {staff}",
    partOpenings,
    onlyPart: "The rest of your visit stays as it is.",
    onlyPartForStaff: "This concerns only part of a visit. The rest stays as it is.",
    viewRest: "View your visit",
    severalDates: "This applies to every date below.",
    dateCount: "{count} dates",
    costs: {
      total: "Total",
      totalPerDate: "Total per date",
      includes: "Includes",
      lines: {
        add_on: "{name} × {quantity} ({amount})",
        discount: "Plan ({amount})",
        fee: "Fee for changing late ({amount})",
        cancellation: "Cancellation fee ({amount})",
        adjustment: "Adjustment ({amount})",
      },
      paid: "Paid",
      toPay: "Left to pay",
      toRefund: "To be refunded",
      terms: "Cancellation",
      costsNow: "Cancelling now costs {amount}",
      firstCostsNow: "Cancelling the first date now costs {amount}",
      freeUntilConfirmed: "Free until it is confirmed",
      onceConfirmed: "{amount} once it is confirmed",
      tier: "{percent}% fee within {hours} h of the start",
      step: "{percent}% fee ({amount}) from {when}",
      closedFrom: "Not possible online from {when}",
      closedWithinHours: "Not possible online within {hours} h of the start",
      closedWithinMinutes: "Not possible online within {minutes} min of the start",
      closed: "No longer possible online. Please contact us",
      closedOnceConfirmed: "Not possible online once it is confirmed",
      creditUntil: "The credit does not go back after {when}",
      creditDue: "It is too late for the credit to go back",
      creditWithin: "A credit does not go back within {hours} h of its start",
      firstCreditDue: "For the first date, that is so already",
      creditsLost: "Credits that do not go back: {count}",
      totalsDiffer: "It differs by date. Each date's page shows its own.",
      creditLost: "The credit for this booking does not go back.",
      fee: "Cancellation fee",
      feeForDate: "{amount} for {date}",
      part: "{service} ({amount})",
      within: "– {line}",
      visitTotal: "Visit total",
      feeInAll: "{amount} in all",
    },
    greeting: "Hello {name},",
    greetingWithoutName: "Hello,",
    inZone: "{when} ({zone})",
    labels: {
      service: "Service",
      when: "When",
      ownTime: "Your time",
      previous: "Was",
      changed: "Changed",
      parts: "Services",
      rest: "Still booked",
      mode: "How",
      where: "Where",
      map: "Map",
      arrival: "When you arrive",
      join: "Meeting link",
      call: "The call",
      answers: "Answers",
      staff: "With",
      attendees: "People",
      reference: "Reference",
      until: "Kept for you until",
      reason: "Reason",
      message: "Message",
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
    sample: {
      name: "Sample Guest",
      participant: "Sample Participant",
      service: "Sample service",
      plan: "Sample plan",
      message: "What staff write appears here.",
    },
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
      link: {
        subject: "Your subscription: {plan}",
        opening: "Here is the link to your subscription. Please use this link from now on.",
      },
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
