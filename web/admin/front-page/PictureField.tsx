import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { picturePath } from "../../../domain/front-page/pictures.ts";
import type { Result } from "../../api/client.ts";
import { send } from "../../api/send.ts";
import { locale } from "../../language/locale.ts";
import { Button } from "../../ui/Button.tsx";
import { type FieldProps, useField } from "../../ui/fields.tsx";
import { LARGEST_FILE_MB, SHAPES, scaled } from "../parts/scale-picture.ts";
import { text } from "./strings.ts";

const words = text.picture;

type Outcome = { hash: string; isSmall: boolean } | { error: string };

async function upload(file: File, shape: keyof typeof SHAPES): Promise<Outcome> {
  if (file.size > LARGEST_FILE_MB * 1024 * 1024) return { error: words.tooLarge(LARGEST_FILE_MB) };
  const picture = await scaled(file, SHAPES[shape]);
  if (!picture) return { error: words.unreadable };
  const request = { method: "POST", headers: { "Accept-Language": locale }, body: picture.blob };
  const result = (await send("/api/admin/pictures", request)) as Result<{ picture: { hash: string } }>;
  return result.ok ? { hash: result.data.picture.hash, isSmall: picture.isSmall } : { error: result.detail };
}

interface Props extends FieldProps<string | null> {
  shape: keyof typeof SHAPES;
  focus?: number;
  /** The one that guests see. */
  saved: string | null | undefined;
  /** The names of the fields whose upload is under way. */
  uploads: Set<string>;
}

/** Its value is a picture's hash. A chosen file is uploaded at once, and shown to guests when the form is saved. */
export function PictureField({ shape, focus = 50, uploads, ...props }: Props): JSX.Element {
  const { name, label, value } = props;
  const picker = useRef<HTMLInputElement>(null);
  const buttons = useRef<HTMLDivElement>(null);
  const [state, setState] = useState<Outcome | "working">();
  const outcome = typeof state === "object" ? state : undefined;
  const error = outcome && "error" in outcome ? outcome.error : undefined;
  const { control, notes } = useField({ ...props, error });
  // The form may have been typed in during the upload.
  const onChange = useRef(props.onChange);
  onChange.current = props.onChange;

  async function chosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> {
    const file = input.files?.[0];
    // So that the same file can be chosen again.
    input.value = "";
    if (!file) return;
    setState("working");
    uploads.add(name);
    const result = await upload(file, shape).finally(() => uploads.delete(name));
    setState(result);
    if ("hash" in result) onChange.current(result.hash);
  }

  function remove(): void {
    setState(undefined);
    props.onChange(null);
    buttons.current?.querySelector("button")?.focus();
  }

  const action = value ? words.replace : words.choose;
  const isNew = outcome && "hash" in outcome && outcome.hash === value && value !== props.saved;
  return (
    <div class={`field picture-field ${shape}`}>
      {value ? (
        <img src={picturePath(value)} alt={label} style={{ objectPosition: `50% ${focus}%` }} />
      ) : (
        <span class="picture-missing" />
      )}
      <div>
        <input ref={picker} type="file" accept="image/*" hidden onChange={chosen} />
        <div ref={buttons} class="cluster">
          <button
            {...control}
            type="button"
            class="button"
            aria-label={words.named(action, label)}
            aria-disabled={state === "working" || undefined}
            onClick={() => state !== "working" && picker.current?.click()}
          >
            {action}
          </button>
          {value && (
            <Button variant="quiet" aria-label={words.named(words.remove, label)} onClick={remove}>
              {words.remove}
            </Button>
          )}
        </div>
        <div role="status" class="small">
          {notes}
          {state === "working" && words.working}
          {isNew && (outcome.isSmall ? words.small : words.ready)}
        </div>
      </div>
    </div>
  );
}
