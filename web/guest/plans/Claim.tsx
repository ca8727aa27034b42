import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isEmail, readEmail } from "../../../domain/core/text/contact.ts";
import type { PlanView } from "../../../domain/plans/routes.ts";
import { locale } from "../../language/locale.ts";
import { common } from "../../language/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { brand } from "../../ui/brand.ts";
import { Checkbox } from "../../ui/choices.tsx";
import { EmailField } from "../../ui/EmailField.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { LinkedText } from "../../ui/LinkedText.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { PlanTerms } from "../../ui/plans/PlanTerms.tsx";
import { navigate } from "../../ui/router.tsx";
import { type Problem, useSubmit } from "../../ui/useSubmit.ts";
import { draft } from "../draft/draft.ts";
import { guardedApi } from "../fair-use/guarded-api.ts";
import { rememberToken } from "../links/tokens.ts";
import { BackLink } from "../panels/BackLink.tsx";
import { Panel } from "../panels/Panel.tsx";
import { Sheet } from "../panels/Sheet.tsx";
import { guestText } from "../parts/strings.ts";
import { guestPlans } from "./strings.ts";
import { subscriptionPath } from "./subscription/remembered.ts";

interface Props {
  plan: PlanView;
  /** Loads the plans again, when this one has been changed or withdrawn. */
  onStale: () => Promise<void>;
}

const words = guestPlans.claim;

function check(name: string, email: string, consent: boolean): Problem[] {
  const { problems } = guestText;
  const messages = {
    name: !name.trim() && problems.noName,
    email: email ? !isEmail(email) && problems.badEmail : problems.noEmail,
    consent: !consent && problems.noConsent,
  };
  return Object.entries(messages).flatMap(([field, message]) => (message ? [{ field, message }] : []));
}

function ClaimForm({ plan, onStale }: Props): JSX.Element {
  const { details, utm } = draft.value;
  const [name, setName] = useState(details.name);
  const [email, setEmail] = useState(details.email);
  const [consent, setConsent] = useState(false);

  const consentText = brand("consent") ?? words.consent;

  const submission = useSubmit(async () => {
    const problems = check(name, readEmail(email), consent);
    if (problems.length > 0) return problems;
    const body = { name, email: readEmail(email), consent: true, locale, utm, planVersion: plan.version } as const;
    const result = await guardedApi("POST /api/plans/:slug/claim", { params: { slug: plan.slug }, body });
    if (!result.ok) {
      if (result.code !== "price_changed" && result.code !== "not_found") return result;
      await onStale();
      return [{ message: result.detail }];
    }
    const { subscription, manageToken } = result.data;
    rememberToken(subscription.reference, manageToken);
    // Back must not lead to a form that would subscribe again.
    navigate(`${subscriptionPath(subscription.reference)}?new`, { replace: true });
    scrollTo(0, 0);
    return result;
  });

  return (
    <Form submission={submission} class="stack">
      <TextField name="name" label={common.labels.name} value={name} onChange={setName} autocomplete="name" />
      <EmailField hint={words.emailHint} value={email} onChange={setEmail} />
      <Checkbox
        name="consent"
        label={consentText}
        caption={<LinkedText text={consentText} />}
        value={consent}
        onChange={setConsent}
      />
      {plan.price && <p class="muted small">{words.billing}</p>}
      <div class="panel-actions">
        <Button type="submit" variant="primary" busy={submission.busy}>
          {plan.requiresApproval ? words.request : words.submit}
        </Button>
      </div>
    </Form>
  );
}

export function Claim({ plan, onStale }: Props): JSX.Element {
  return (
    <Sheet
      more={
        <Panel title={words.details}>
          <ClaimForm plan={plan} onStale={onStale} />
        </Panel>
      }
    >
      <BackLink href="/plans" label={words.back} />
      <PageTitle title={words.title(plan.name)} />
      <Panel title={guestPlans.terms}>
        <PlanTerms plan={plan} />
      </Panel>
    </Sheet>
  );
}
