import type { JSX } from "preact";
import type { Option } from "../../ui/fields.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { loadSetup } from "../catalog/parts/setup.ts";
import { ColumnQuestion, Columns, WholeFile } from "./Columns.tsx";
import type { Asking } from "./steps.ts";
import { UnknownValues } from "./UnknownValues.tsx";

const optionOf = ({ slug, name }: { slug: string; name: string }): Option => ({ value: slug, label: name });

/** How the file was understood, to be changed by hand. */
export function Mapping(asking: Asking): JSX.Element {
  const setup = useLoad(loadSetup, []);
  const { format, question } = asking.plan;
  return (
    <>
      <ColumnQuestion {...asking} />
      <Loaded load={setup}>
        {({ services: all, resources }) => {
          const services = all.map(optionOf);
          const staff = resources.filter(({ kind }) => kind === "staff").map(optionOf);
          return (
            <>
              {format === "ics" && !question && <WholeFile {...asking} services={services} />}
              <Columns {...asking} services={services} />
              <UnknownValues {...asking} services={services} staff={staff} />
            </>
          );
        }}
      </Loaded>
    </>
  );
}
