export const brandingReasons = {};
