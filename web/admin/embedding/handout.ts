/** What is handed out, named as in a link. An empty value is left out. */
export type Handout = Record<"service" | "locale" | "utm_source" | "utm_medium" | "utm_campaign", string>;

export type Style = "inline" | "popup";

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

const filled = (values: Record<string, string>): [string, string][] =>
  Object.entries(values).flatMap(([name, value]) => (value.trim() ? [[name, value.trim()]] : []));

export function linkOf(origin: string, { service, ...parameters }: Handout): string {
  const link = new URL(service ? `/book/${service}` : "/book", origin);
  link.search = String(new URLSearchParams(filled(parameters)));
  return link.href;
}

export function snippetOf(origin: string, handout: Handout, style: Style, theme: Theme = "system"): string {
  const attributes = filled({
    mode: style === "popup" ? style : "",
    ...handout,
    theme: theme === "system" ? "" : theme,
  }).map(
    ([name, value]) =>
      ` data-${name.replace("_", "-")}="${value.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`,
  );
  return `<script src="${origin}/embed.js"${attributes.join("")} async></script>`;
}
