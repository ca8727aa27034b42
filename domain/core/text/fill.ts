/** Puts values in place of `{name}`, in one pass, so that a value is never read as a placeholder itself. */
export const fill = (template: string, values: Record<string, string | number> = {}): string =>
  template.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
