export const en = {
  title: "Start with a service",
  explanation: "Say what guests can book, how long it takes and when you are open. Then your booking page is ready.",
  askManager: "There is nothing to book yet. Ask a manager to add the first service.",
  addService: "Add your first service",
};
