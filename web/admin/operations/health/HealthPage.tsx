import type { JSX } from "preact";
import { admin } from "../../../staff/strings.ts";
import { PageHead } from "../../parts/PageHead.tsx";
import { Audit } from "./Audit.tsx";
import { Status } from "./Status.tsx";
import { health } from "./strings.ts";

export default function HealthPage(): JSX.Element {
  return (
    <div class="single-column stack">
      <PageHead title={admin.pages.health} intro={health.intro} />
      <Status />
      <Audit />
      <section class="card stack" aria-labelledby="backup-title">
        <h2 id="backup-title">{health.backup.title}</h2>
        <p>{health.backup.intro}</p>
        <code class="code-box">{health.backup.command}</code>
        <p class="muted small">{health.backup.care}</p>
      </section>
    </div>
  );
}
