import type { CSSProperties, JSX } from "preact";
import type { Hold } from "../../../../domain/diary/routes.ts";
import { formatTimeRange } from "../../../language/format.ts";
import { Glyph } from "../Glyph.tsx";
import { diary as text } from "../strings.ts";
import "./BlockCard.css";
import "./HoldCard.css";

/** It has no guest yet and ends by itself, so there is nothing to open or move. */
export function HoldCard({ hold, zone, style }: { hold: Hold; zone: string; style?: CSSProperties }): JSX.Element {
  const facts = `${hold.serviceName} · ${formatTimeRange(hold.fromMs, hold.toMs, zone)}`;
  return (
    <div class="diary-block diary-hold" style={style} title={[text.marks.online, facts, text.holdHint].join("\n")}>
      <span class="diary-block-head">
        <strong class="diary-name">
          <Glyph name="online" /> {text.marks.online}
        </strong>
      </span>{" "}
      <span class="diary-block-lines">
        <span>{facts}</span>
      </span>
    </div>
  );
}
