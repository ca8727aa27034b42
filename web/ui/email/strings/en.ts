export const en = {
  didYouMean: (domain: string): string => `Did you mean ${domain}?`,
};
