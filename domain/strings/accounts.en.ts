export const accountReasons = {};
