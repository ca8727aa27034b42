import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { api } from "../../api/client.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { navigate, url } from "../../ui/router.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { AskForLink } from "./AskForLink.tsx";
import { SignedIn } from "./SignedIn.tsx";
import { SpendLink } from "./SpendLink.tsx";
import { markSignedIn } from "./saved.ts";
import { account } from "./strings.ts";
import "./account.css";

function Home({ refusal }: { refusal: string | undefined }): JSX.Element {
  const load = useLoad(async (signal) => {
    const result = await api("GET /api/account", { signal });
    if (result.ok) markSignedIn(result.data.details !== null);
    return result;
  }, []);
  return (
    <div class="account stack narrow">
      <PageTitle title={account.title} />
      {refusal && <Notice tone="warn">{refusal}</Notice>}
      <Loaded load={load}>
        {({ details, canMail }) =>
          details ? <SignedIn details={details} onSignedOut={load.reload} /> : <AskForLink canMail={canMail} />
        }
      </Loaded>
    </div>
  );
}

/** `/account`. A mailed link's token stays in the fragment until it is spent, so that a reload does not lose it. */
export function Account(): JSX.Element {
  const token = new URLSearchParams(url.value.hash.slice(1)).get("token");
  const [refusal, setRefusal] = useState<string>();
  useLayoutEffect(() => {
    if (token) setRefusal(undefined);
  }, [token]);

  function leaveLink(detail?: string): void {
    setRefusal(detail);
    navigate("/account", { replace: true });
  }

  return token ? <SpendLink token={token} onDone={leaveLink} /> : <Home refusal={refusal} />;
}
