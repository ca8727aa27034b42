export const en = {
  intro: "Type or scan a reference, or paste a guest’s manage link.",
  checkedIn: (name: string): string => `${name} is checked in.`,
  openBooking: "Open the booking",
  today: "Today’s arrivals",
  count: (arrived: number, all: number): string => `${arrived} of ${all} checked in`,
  empty: "No confirmed bookings today.",
  more: "Show later arrivals",
  checkInNamed: (name: string): string => `Check in ${name}`,
  arrivedAt: (time: string): string => `Arrived ${time}`,
  dueBy: (time: string): string => `No-show after ${time}`,
};
