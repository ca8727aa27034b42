import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { businessName } from "../../staff/Brand.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { loadSetup, type Setup } from "../catalog/parts/setup.ts";
import { FirstRunForm } from "./FirstRunForm.tsx";
import { AlreadySetUp, LeavingTheSample, Ready } from "./outcomes.tsx";
import "./FirstRunPage.css";

async function load(signal: AbortSignal): Promise<Result<{ setup: Setup; isOpen: boolean; isSample: boolean }>> {
  const [setup, state] = await Promise.all([loadSetup(signal), api("GET /api/admin/first-run", { signal })]);
  if (!setup.ok) return setup;
  return state.ok ? success({ setup: setup.data, ...state.data }) : state;
}

export default function FirstRunPage(): JSX.Element {
  const [created, setCreated] = useState<string>();

  function finish(name: string): void {
    businessName.value = name;
    setCreated(name);
  }

  return (
    <div class="stack first-run">
      <Loaded load={useLoad(load, [])}>
        {({ setup, isOpen, isSample }) => {
          if (created) return <Ready name={created} />;
          if (isOpen) return <FirstRunForm setup={setup} onDone={finish} />;
          return isSample ? <LeavingTheSample /> : <AlreadySetUp />;
        }}
      </Loaded>
    </div>
  );
}
