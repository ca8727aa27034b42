export const sumOf = (amounts: readonly number[]): number => amounts.reduce((sum, each) => sum + each, 0);
