import type { JSX } from "preact";
import { mayActAs, member } from "../../staff/session.ts";
import { admin } from "../../staff/strings.ts";
import { Link } from "../../ui/router.tsx";
import { SampleNotice } from "../catalog/parts/SampleNotice.tsx";
import { PageHead } from "../parts/PageHead.tsx";
import { GROUPS, type GroupName, SETTINGS, type SettingName } from "./entries.ts";
import { overview } from "./strings.ts";
import "./OverviewPage.css";

const NAMES = Object.keys(SETTINGS) as SettingName[];

function Group({ group }: { group: GroupName }): JSX.Element | null {
  const names = NAMES.filter((name) => SETTINGS[name].group === group && mayActAs(SETTINGS[name].role));
  if (names.length === 0) return null;
  return (
    <section class="settings-group">
      <h2>{overview.groups[group]}</h2>
      <ul class="plain-list">
        {names.map((name) => (
          <li key={name} class="card">
            <Link href={SETTINGS[name].path}>{admin.pages[name]}</Link>
            <p class="muted small">{overview.about[name]}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}

export default function OverviewPage(): JSX.Element {
  return (
    <div class="stack">
      <PageHead title={admin.sections.settings} intro={member.value && overview.intro[member.value.role]} />
      {GROUPS.map((group) => (
        <Group key={group} group={group} />
      ))}
      {mayActAs("manager") && <SampleNotice />}
    </div>
  );
}
