import "./jitless.ts";
import type { JSX } from "preact";
import { NotFound } from "../../../ui/NotFound.tsx";
import { url } from "../../../ui/router.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { LinkedManuals } from "../../handbook/LinkedManuals.tsx";
import type { PageProps } from "../../parts/page.ts";
import { loadSetup } from "../parts/setup.ts";
import { ServiceEditor } from "./ServiceEditor.tsx";
import { services as text } from "./strings.ts";

export default function ServicePage({ params: { slug } }: PageProps): JSX.Element {
  return (
    <Loaded load={useLoad(loadSetup, [])}>
      {(setup) => {
        const saved = setup.services.find((service) => service.slug === slug);
        const copied = slug ? null : url.value.searchParams.get("copy");
        const original = setup.services.find((service) => service.slug === copied);
        if ((slug && !saved) || (copied && !original))
          return <NotFound title={text.missing} href="/admin/services" action={text.toList} />;
        return (
          <div class="stack-large">
            <ServiceEditor saved={saved} original={original} setup={setup} />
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
