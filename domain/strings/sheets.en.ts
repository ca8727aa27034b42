export const sheetReasons = {};
