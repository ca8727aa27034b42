// A spreadsheet runs a cell that starts like a formula, and drops the zeros and digits of one that looks like a
// number. An apostrophe in front stops both. Text that would look guarded gets one more, so that nothing is lost.
const AT_RISK = /^'*(?:[\s=+\-@＝＋－＠]|0\d+$|\d{12,}$|\d+E\d+$)/i;

export const guard = (text: string): string => (AT_RISK.test(text) ? `'${text}` : text);

export const unguard = (cell: string): string => (cell.startsWith("'") && AT_RISK.test(cell) ? cell.slice(1) : cell);
