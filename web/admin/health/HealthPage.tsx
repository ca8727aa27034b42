import type { JSX } from "preact";
import { admin } from "../../strings/admin.ts";
import { health } from "../../strings/admin-health.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Audit } from "./Audit.tsx";
import { Status } from "./Status.tsx";
import "./HealthPage.css";

export default function HealthPage(): JSX.Element {
  return (
    <div class="health stack">
      <PageTitle title={admin.pages.health} />
      <Status />
      <Audit />
      <section class="card stack" aria-labelledby="backup-title">
        <h2 id="backup-title">{health.backup.title}</h2>
        <p>{health.backup.intro}</p>
        <code class="health-command">{health.backup.command}</code>
        <p class="muted small">{health.backup.care}</p>
      </section>
    </div>
  );
}
