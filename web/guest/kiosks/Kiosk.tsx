import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { common } from "../../language/strings.ts";
import { brand } from "../../ui/brand.ts";
import { navigate, url } from "../../ui/router.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { LanguageSwitch } from "../parts/LanguageSwitch.tsx";
import { keyIn, storedKey, storeKey } from "./key.ts";
import { SetUp } from "./SetUp.tsx";
import { Welcome } from "./Welcome.tsx";
import "./Kiosk.css";

type Standing = { key: string } | { problem?: string };

async function start(key: string | undefined): Promise<Result<Standing>> {
  if (!key) return success({});
  const verified = await api("POST /api/kiosk/verify", { body: { key } });
  if (!verified.ok) return verified.status === 401 ? success({ problem: verified.detail }) : verified;
  storeKey(key);
  // Whoever set the device up may have left their staff session in it.
  const signedOut = await api("DELETE /api/session");
  return signedOut.ok ? success({ key }) : signedOut;
}

export function Kiosk(): JSX.Element {
  const linked = keyIn(url.value.hash);
  const [given, setGiven] = useState({ key: linked ?? storedKey() });
  const load = useLoad(() => start(given.key), [given]);

  useEffect(() => {
    if (!linked) return;
    if (linked !== given.key) setGiven({ key: linked });
    navigate(location.pathname + location.search, { replace: true });
  }, [linked]);

  return (
    <>
      <header class="site-header kiosk-header">
        <span class="brand">
          <img src={brand("logo") ?? "/favicon.svg"} alt="" width={brand("logo-width") ?? 28} height={28} />
          <span>{brand("name") ?? common.product}</span>
        </span>
        <LanguageSwitch />
      </header>
      <main class="kiosk stack-large">
        <Loaded load={load}>
          {(standing) =>
            "key" in standing ? (
              <Welcome kioskKey={standing.key} onRevoked={load.reload} />
            ) : (
              <SetUp problem={standing.problem} onKey={(key) => setGiven({ key })} />
            )
          }
        </Loaded>
      </main>
    </>
  );
}
