import type { ComponentChildren, JSX } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { common } from "../language/strings.ts";
import { url } from "../ui/router.tsx";
import { LoadError, Loaded } from "../ui/states.tsx";
import { useLoad } from "../ui/useLoad.ts";
import { type MenuGroup, Sidebar } from "./Sidebar.tsx";
import { SignIn } from "./SignIn.tsx";
import { member, resume } from "./session.ts";
import { admin } from "./strings.ts";
import "./Shell.css";

/** Shows the sign-in form until somebody is signed in. */
export function RequireSignIn({ children }: { children: ComponentChildren }): ComponentChildren {
  const session = useLoad(resume, []);
  if (member.value) return children;
  return (
    <main class="sign-in">
      <Loaded load={session}>{() => <SignIn />}</Loaded>
    </main>
  );
}

/** A page that throws would be left blank. This says so instead, until the address changes. */
function Guarded({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error, reset] = useErrorBoundary((thrown) => reportError(thrown));
  useEffect(() => {
    if (error) reset();
  }, [url.value]);
  return error ? <LoadError detail={admin.broken} onRetry={() => location.reload()} /> : children;
}

/** What every staff page stands in. */
export function Shell({ menu, children }: { menu: MenuGroup[]; children: ComponentChildren }): JSX.Element {
  return (
    <div class="shell">
      <a class="skip-link" href="#content">
        {common.skipToContent}
      </a>
      <Sidebar menu={menu} />
      <main id="content" tabIndex={-1}>
        <Guarded>{children}</Guarded>
      </main>
    </div>
  );
}
