import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { admin } from "../../staff/strings.ts";
import { FilterFields } from "../booking/search/FilterFields.tsx";
import { exportAddress, type Filters } from "../booking/search/filters.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { ImportCard } from "./ImportCard.tsx";
import { sheets } from "./strings.ts";
import "./SheetsPage.css";

function ExportCard(): JSX.Element {
  const [filters, setFilters] = useState<Filters>({ sort: "start" });
  return (
    <section class="card stack" aria-labelledby="export-title">
      <h2 id="export-title">{sheets.exportTitle}</h2>
      <p class="narrow">{sheets.exportIntro}</p>
      <div class="sheet-filters">
        <FilterFields draft={filters} change={(changes) => setFilters({ ...filters, ...changes })} />
      </div>
      <div>
        <a class="button" href={exportAddress(filters)} download>
          {sheets.download}
        </a>
      </div>
    </section>
  );
}

export default function SheetsPage(): JSX.Element {
  return (
    <div class="single-column stack">
      <PageHead title={admin.pages.sheets} intro={sheets.intro} />
      <ImportCard />
      <ExportCard />
    </div>
  );
}
