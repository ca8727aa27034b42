import type { JSX } from "preact";
import { common } from "../../strings/common.ts";

export function Brand(): JSX.Element {
  return (
    <p class="staff-brand">
      <strong lang="ja">{common.productJapanese}</strong>
      <span class="muted small">{common.product}</span>
    </p>
  );
}
