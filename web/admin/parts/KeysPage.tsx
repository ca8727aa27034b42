import type { ComponentChildren, JSX } from "preact";
import { Button } from "../../ui/Button.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import type { Load } from "../../ui/useLoad.ts";
import { PageHead } from "./PageHead.tsx";
import { type TaskProps, useTasks } from "./useTasks.tsx";

interface Props<Data, Key> {
  title: string;
  intro: string;
  words: { add: string; empty: string; revoke: string; revokeNamed: (name: string) => string };
  load: Load<Data>;
  keysOf: (data: Data) => Key[];
  /** What a row says under the key's name. */
  describe: (key: Key) => ComponentChildren;
  adding: (task: TaskProps) => JSX.Element;
  revoking: (key: Key, task: TaskProps) => JSX.Element;
}

/** A page of named keys that are made, shown once and revoked, as those of feeds and kiosks are. */
export function KeysPage<Data, Key extends { id: string; name: string }>(props: Props<Data, Key>): JSX.Element {
  const { title, intro, words, load, keysOf, describe, adding, revoking } = props;
  const tasks = useTasks(load.reload);
  const row = (key: Key): JSX.Element => (
    <li key={key.id} class="action-row">
      <div>
        <strong>{key.name}</strong>
        {describe(key)}
      </div>
      <Button
        variant="quiet"
        aria-label={words.revokeNamed(key.name)}
        onClick={() => tasks.open((task) => revoking(key, task))}
      >
        {words.revoke}
      </Button>
    </li>
  );
  return (
    <div class="single-column stack">
      <PageHead title={title} intro={intro}>
        <Button variant="primary" onClick={() => tasks.open(adding)}>
          {words.add}
        </Button>
      </PageHead>
      {tasks.view}
      <Loaded load={load}>
        {(data) =>
          keysOf(data).length === 0 ? (
            <Empty>{words.empty}</Empty>
          ) : (
            <ul class="ruled-list card" aria-label={title}>
              {keysOf(data).map(row)}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}
