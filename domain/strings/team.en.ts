export const teamReasons = {};
