export const en = {
  parts: "Your visit",
  remove: (service: string): string => `Remove ${service}`,
  full: (limit: number): string => `A visit can have up to ${limit} services.`,
};
