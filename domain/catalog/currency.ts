/** The first match applies. */
const ZONES_BY_CURRENCY = {
  JPY: /Tokyo|^Japan/,
  KRW: /Seoul/,
  CNY: /Shanghai/,
  TWD: /Taipei/,
  HKD: /Hong_Kong/,
  SGD: /Singapore/,
  THB: /Bangkok/,
  INR: /Kolkata|Calcutta/,
  AED: /Dubai/,
  ZAR: /Johannesburg/,
  AUD: /^Australia\//,
  NZD: /Auckland|Chatham/,
  CAD: /Toronto|Vancouver|Edmonton|Winnipeg|Regina|Halifax|St_Johns/,
  MXN: /Mexico_City|Monterrey|Cancun|Tijuana/,
  BRL: /Sao_Paulo|Manaus|Fortaleza/,
  GBP: /London/,
  CHF: /Zurich|Vaduz/,
  SEK: /Stockholm/,
  NOK: /Oslo/,
  DKK: /Copenhagen/,
  PLN: /Warsaw/,
  CZK: /Prague/,
  HUF: /Budapest/,
  RON: /Bucharest/,
  TRY: /Istanbul/,
  UAH: /Kyiv|Kiev/,
  EUR: /^Europe\//,
};

/** A first guess, for people to correct. Dollars where the zone is not listed. */
export const likelyCurrencyIn = (zone: string): string =>
  Object.entries(ZONES_BY_CURRENCY).find(([, zones]) => zones.test(zone))?.[0] ?? "USD";
