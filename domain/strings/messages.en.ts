export const messageReasons = {};
