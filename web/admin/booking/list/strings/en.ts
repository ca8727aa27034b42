export const en = {
  views: "Common views",
  all: "All",
  today: "Today",
  upcoming: "Upcoming",
  toConfirm: "To confirm",
  searchExample: "Guest or reference",

  guest: "Guest",
  booked: (date: string): string => `Booked ${date}`,
  zoneNote: "Times are in each service’s zone.",
  count: (count: number): string => (count === 1 ? "1 booking" : `${count} bookings`),
  none: "No bookings yet. They appear here as soon as a guest books.",
  noMatch: "No booking matches.",
  openBookingSite: "Open the booking site",
  welcome: {
    title: "Start with a service",
    explanation: "Say what guests can book, how long it takes and when you are open. Then your booking page is ready.",
    askManager: "There is nothing to book yet. Ask a manager to add the first service.",
    addService: "Add your first service",
  },
};
