import type { JSX } from "preact";
import { mayActAs } from "../../../staff/session.ts";
import { Link } from "../../../ui/router.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { loadCatalogSummary } from "../../desk/catalog-summary.ts";
import { list } from "./strings.ts";

function FirstService(): JSX.Element {
  const { welcome } = list;
  const mayAdd = mayActAs("manager");
  return (
    <Empty>
      <h2>{welcome.title}</h2>
      <p>{mayAdd ? welcome.explanation : welcome.askManager}</p>
      {mayAdd && (
        <Link class="button primary" href="/admin/new-service">
          {welcome.addService}
        </Link>
      )}
    </Empty>
  );
}

/** The first thing that a new site's admin sees. Until there is a service, no booking can come. */
export function NoBookingsYet(): JSX.Element {
  const summary = useLoad(loadCatalogSummary, []);
  return (
    <Loaded load={summary}>
      {({ services }) =>
        services.length === 0 ? (
          <FirstService />
        ) : (
          <Empty>
            <p>{list.none}</p>
            <a href="/book">{list.openBookingSite}</a>
          </Empty>
        )
      }
    </Loaded>
  );
}
