export const kioskReasons = {};
