import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SubscriptionView } from "../../../../domain/plans/routes.ts";
import { api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { Button } from "../../../ui/Button.tsx";
import { EmailField } from "../../../ui/EmailField.tsx";
import { LinkDialog, type SentLink } from "../../desk/record/LinkDialog.tsx";
import { desk } from "../../desk/strings.ts";

const words = desk.link;

/** The button that resends or replaces a subscriber's link, or corrects their address. */
export function LinkAction({
  subscription,
  reload,
}: {
  subscription: SubscriptionView;
  reload: () => void;
}): JSX.Element | null {
  const [email, setEmail] = useState<string>();
  if (subscription.email === null) return null;

  async function send(replace: boolean): Promise<Result<SentLink>> {
    const params = { reference: subscription.reference };
    const result = await api("POST /api/admin/subscriptions/:reference/link", { params, body: { replace, email } });
    if (!result.ok) return result;
    reload();
    const { manageUrl, subscription: changed } = result.data;
    return success({ manageUrl, email: changed.email, isReplaced: replace || changed.email !== subscription.email });
  }

  return (
    <>
      <Button onClick={() => setEmail(subscription.email ?? "")}>{words.label}</Button>
      {email !== undefined && (
        <LinkDialog send={send} onClose={() => setEmail(undefined)}>
          <EmailField label={words.email} hint={words.emailHint} autocomplete="off" value={email} onChange={setEmail} />
        </LinkDialog>
      )}
    </>
  );
}
