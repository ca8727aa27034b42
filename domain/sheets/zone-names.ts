import { readZone } from "../core/time/zones.ts";
import { wordFinder } from "./values.ts";

/** As Calendly, Windows and Outlook call the most usual zones. */
const findZone = wordFinder({
  "America/New_York": "easterntimeuscanada easternstandardtime",
  "America/Chicago": "centraltimeuscanada centralstandardtime",
  "America/Denver": "mountaintimeuscanada mountainstandardtime",
  "America/Los_Angeles": "pacifictimeuscanada pacificstandardtime",
  "Europe/London": "ukirelandlisbontime gmtstandardtime",
  "Europe/Berlin": "centraleuropeantime weuropestandardtime",
  "Europe/Paris": "romancestandardtime",
  "Asia/Tokyo": "jst japankoreatime tokyostandardtime japanstandardtime 日本標準時",
  "Australia/Sydney": "sydneymelbournetime auseasternstandardtime",
});

/** Null for an abbreviation such as CST, which stands for several zones. */
export const zoneCalled = (typed: string): string | null =>
  findZone(typed) ?? (typed.includes("/") ? readZone(typed.replaceAll(" ", "_")) : null);
