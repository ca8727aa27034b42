/** What the Worker wrote into the page under a name. */
export const meta = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content;

/** `privacy` and `legal` are URLs, and `home` is the front page's path where that is not `/`. */
type Fact = "name" | "consent" | "contact" | "logo" | "logo-width" | "phone" | "privacy" | "legal" | "home";

/** One of the business's settings, if it is set; in the page's language, if it has a translation. */
export const brand = (fact: Fact): string | undefined =>
  meta(`brand-${fact}-${document.documentElement.lang}`) ?? meta(`brand-${fact}`);
