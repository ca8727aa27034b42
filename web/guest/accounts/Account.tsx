import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { navigate, url } from "../../ui/router.tsx";
import { SpendLink } from "./SpendLink.tsx";
import { linkRefusal } from "./saved.ts";

/** `/account`, where a mailed link leads. Its token stays in the fragment until it is spent, so a reload keeps it. */
export function Account(): JSX.Element | null {
  const token = new URLSearchParams(url.value.hash.slice(1)).get("token");

  function leave(refusal?: string): void {
    linkRefusal.value = refusal;
    navigate("/manage", { replace: true });
  }

  useLayoutEffect(() => {
    if (!token) leave();
  }, [token]);
  return token ? <SpendLink token={token} onDone={leave} /> : null;
}
