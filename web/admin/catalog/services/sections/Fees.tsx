import type { JSX } from "preact";
import type { FeeTier } from "../../../../../domain/booking/state/agreed.ts";
import { NoticeField, NumberField } from "../../../editing/NumberField.tsx";
import { RowList } from "../../../editing/RowList.tsx";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.fees;

const USUAL_TIERS: FeeTier[] = [
  { withinHours: 24, percent: 50 },
  { withinHours: 2, percent: 100 },
];

export function Fees({ draft: { price, cancellationFees: tiers }, change }: SectionProps): JSX.Element {
  if (!price && tiers.length === 0) return <p class="muted">{text.needsPrice}</p>;
  const unused = USUAL_TIERS.find((usual) => tiers.every((tier) => tier.withinHours !== usual.withinHours));
  return (
    <>
      <p class="muted small">{text.hint}</p>
      <RowList
        name="cancellationFees"
        value={tiers}
        onChange={(rows) => change({ cancellationFees: rows })}
        newRow={() => unused ?? { withinHours: Number.NaN, percent: Number.NaN }}
        titleOf={text.numbered}
        addLabel={text.add}
      >
        {(tier, changeRow, path) => (
          <>
            <NoticeField
              name={`${path}/withinHours`}
              label={text.within}
              value={Math.round(tier.withinHours * 60)}
              onChange={(minutes) => changeRow({ withinHours: minutes / 60 })}
            />
            <NumberField
              name={`${path}/percent`}
              label={text.percent}
              value={tier.percent}
              onChange={(percent) => changeRow({ percent })}
            />
          </>
        )}
      </RowList>
    </>
  );
}
