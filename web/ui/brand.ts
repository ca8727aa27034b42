/** One of the business's settings, if it is set. The Worker writes them into the page. */
export const brand = (fact: "name" | "consent" | "contact" | "logo" | "logo-width"): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name=brand-${fact}]`)?.content;
