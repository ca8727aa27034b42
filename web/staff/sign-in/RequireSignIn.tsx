import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { SIGN_IN_PATH } from "../../../domain/team/staff-apps.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { matchPath, navigate, url } from "../../ui/router.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { Brand } from "../Brand.tsx";
import { LanguageSwitch } from "../LanguageSwitch.tsx";
import { member, resume } from "../session.ts";
import { admin } from "../strings.ts";
import { OpenedLink } from "./OpenedLink.tsx";
import { WaysIn } from "./WaysIn.tsx";
import "../menu.css";
import "./sign-in.css";

/** Shows the sign-in page until somebody is signed in, and to whoever opens a link. */
export function RequireSignIn({ children }: { children: ComponentChildren }): ComponentChildren {
  const session = useLoad(resume, []);
  const isAtSignIn = matchPath(SIGN_IN_PATH) !== null;
  const token = isAtSignIn ? new URLSearchParams(url.value.hash.slice(1)).get("token") : null;
  const isIn = member.value !== null && !token;
  useEffect(() => void (isIn && isAtSignIn && navigate("/admin", { replace: true })), [isIn, isAtSignIn]);
  if (isIn) return isAtSignIn ? null : children;
  return (
    <main class="sign-in">
      <Loaded load={session}>
        {() => (
          <div class="stack-large">
            <Brand />
            <div class="card stack">
              <PageTitle title={admin.signIn.title} />
              {token ? <OpenedLink key={token} token={token} /> : <WaysIn />}
            </div>
            <LanguageSwitch />
          </div>
        )}
      </Loaded>
    </main>
  );
}
