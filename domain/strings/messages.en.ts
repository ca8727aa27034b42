export const messageReasons = { no_message: "This booking has no such message, or its text has been erased." };
