export const figure = (count: number): string => count.toLocaleString("ja");
