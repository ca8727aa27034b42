const figure = (count: number): string => count.toLocaleString("en");
const bookings = (count: number): string => (count === 1 ? "1 booking" : `${figure(count)} bookings`);

export const en = {
  period: "Period",
  views: { day: "Day", week: "Week" },
  grouping: "Grouping",
  groupings: { service: "Services", resource: "People and rooms" },
  today: "Today",
  earlier: { day: "Previous day", week: "Previous week" },
  later: { day: "Next day", week: "Next week" },
  date: "Date",
  timesIn: (zone: string): string => `Times are in ${zone}`,
  clocksChange: (date: string): string => `The clocks change on ${date}`,
  timeline: "Timeline",
  now: "Now",
  dayTitle: (weekday: string, dayOfMonth: number): string => `${weekday} ${dayOfMonth}`,

  bookings,
  booked: (percent: number): string => `${percent}% booked`,
  percent: (percent: number): string => `${percent}%`,
  occupancy: "How much is booked each day. Choose a row to see its week.",
  closed: "Closed",
  away: "Off",
  timeOff: "Time off",
  seats: (taken: number, capacity: number | null): string =>
    capacity === null
      ? `${figure(taken)} ${taken === 1 ? "seat" : "seats"}`
      : `${figure(taken)} of ${figure(capacity)} ${capacity === 1 ? "seat" : "seats"}`,
  unconfirmed: (count: number): string => `${figure(count)} unconfirmed`,
  add: "+ New booking",
  addTo: (lane: string, when: string): string => `New booking: ${lane}, ${when}`,
  legend: {
    confirmed: "Confirmed",
    unconfirmed: "Not confirmed yet",
    open: "Open",
    outside: "Outside hours",
    closure: "Closure or time off",
  },

  noLanes: {
    service: "No service is taking bookings yet.",
    resource: "There are no people or rooms yet, and nothing is booked.",
  },
  cut: "There are more appointments than the calendar can draw. The latest are left out, and out of the figures too.",
  guestsCut: (shown: number, total: number): string => `These are the first ${shown} of ${bookings(total)}.`,
  noGuests: "Nobody is booked for this time any more.",
  toList: "Open the full list",
  startOver: "Go to today",
};
