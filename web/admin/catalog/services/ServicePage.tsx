import "./jitless.ts";
import type { JSX } from "preact";
import { services as text } from "../../strings/admin-services.ts";
import { NotFound } from "../../ui/NotFound.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { loadSetup } from "../catalog/setup.ts";
import type { PageProps } from "../pages.ts";
import { LinkedManuals } from "./LinkedManuals.tsx";
import { ServiceEditor } from "./ServiceEditor.tsx";

export default function ServicePage({ params: { slug } }: PageProps): JSX.Element {
  return (
    <Loaded load={useLoad(loadSetup, [])}>
      {(setup) => {
        const saved = setup.services.find((service) => service.slug === slug);
        if (slug && !saved) return <NotFound title={text.missing} href="/admin/services" action={text.toList} />;
        return (
          <div class="stack-large">
            <ServiceEditor saved={saved} setup={setup} />
            {saved && (
              <div class="setup-columns">
                <LinkedManuals slug={saved.slug} />
              </div>
            )}
          </div>
        );
      }}
    </Loaded>
  );
}
