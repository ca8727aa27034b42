import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { Radios } from "../../ui/choices.tsx";
import { QrCode, qrCodeUrl } from "../../ui/QrCode.tsx";
import { Notice } from "../../ui/states.tsx";
import { type Handout, linkOf, type Style, snippetOf, THEMES, type Theme } from "./handout.ts";
import { share as text } from "./strings.ts";

const STYLES: Style[] = ["inline", "popup"];

export function LinkCard({ handout }: { handout: Handout }): JSX.Element {
  const link = linkOf(location.origin, handout);
  const picture = qrCodeUrl(link);
  return (
    <section class="card stack">
      <h2>{text.link}</h2>
      <code class="code-box">{link}</code>
      <div class="cluster">
        <CopyButton text={link} label={text.copyLink} />
        <a href={link} target="_blank" rel="noreferrer">
          {text.open}
        </a>
      </div>
      {picture ? (
        <div class="cluster">
          <QrCode text={link} label={text.qrCode} sizePx={168} />
          <a class="button" href={picture} download={`${handout.service || "booking"}-qr.svg`}>
            {text.download}
          </a>
        </div>
      ) : (
        <Notice tone="warn">{text.tooLongForQr}</Notice>
      )}
    </section>
  );
}

export function SnippetCard({ handout, isBlocked }: { handout: Handout; isBlocked: boolean }): JSX.Element {
  const [style, setStyle] = useState<Style>("inline");
  const [theme, setTheme] = useState<Theme>("system");
  const snippet = snippetOf(location.origin, handout, style, theme);
  const themes = THEMES.map((value) => ({ value, label: text.themes[value] }));
  const options = STYLES.map((value) => ({ value, label: text.styles[value] }));
  return (
    <section class="card stack">
      <h2>{text.snippet}</h2>
      <Radios name="style" label={text.style} value={style} options={options} onChange={setStyle} />
      <Radios name="theme" label={text.theme} value={theme} options={themes} onChange={setTheme} />
      <p class="muted small">{text.paste}</p>
      <code class="code-box">{snippet}</code>
      <CopyButton text={snippet} label={text.copySnippet} />
      {isBlocked && <Notice tone="warn">{text.noOrigins}</Notice>}
    </section>
  );
}
