import { themePath } from "../../../domain/branding/accent.ts";
import type { Branding } from "../../../domain/catalog/settings.ts";
import { businessName } from "../../staff/Brand.tsx";

/** Gives the open page the look that the Worker will give the next one. */
export function wear({ name, accent }: Branding): void {
  businessName.value = name;
  document.getElementById("theme")?.remove();
  if (!accent) return;
  const link = document.createElement("link");
  document.head.append(Object.assign(link, { id: "theme", rel: "stylesheet", href: themePath(accent) }));
}
