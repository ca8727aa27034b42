import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { common } from "../language/strings.ts";
import { brand } from "../ui/brand.ts";

/** As the page was served, until the settings are saved in it. */
export const businessName = signal(brand("name") ?? null);

export function Brand(): JSX.Element {
  return (
    <p class="staff-brand">
      {businessName.value ? <strong>{businessName.value}</strong> : <strong lang="ja">{common.productJapanese}</strong>}
      <span class="muted small">{common.product}</span>
    </p>
  );
}
