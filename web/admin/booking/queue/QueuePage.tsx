import type { JSX } from "preact";
import { api } from "../../../api/client.ts";
import { admin } from "../../../staff/strings.ts";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { useLiveLoad } from "../../desk/live.ts";
import { Part } from "../../desk/Part.tsx";
import { MisfitList } from "../../misfits/MisfitList.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { queue as text } from "./strings.ts";
import { Waiting } from "./Waiting.tsx";
import "./QueuePage.css";

function Misfits(): JSX.Element {
  const found = useLiveLoad((signal) => api("GET /api/admin/misfits", { signal }), []);
  return (
    <div class="card queue-misfits">
      <Loaded load={found}>
        {(answer) =>
          answer.misfits.length === 0 && answer.isComplete ? (
            <Empty>{text.noMisfits}</Empty>
          ) : (
            <MisfitList {...answer} />
          )
        }
      </Loaded>
    </div>
  );
}

export default function QueuePage(): JSX.Element {
  return (
    <div class="stack-large">
      <PageHead title={admin.pages.queue} />
      <Waiting />
      <Part title={text.misfits} hint={text.misfitsHint}>
        <Misfits />
      </Part>
    </div>
  );
}
