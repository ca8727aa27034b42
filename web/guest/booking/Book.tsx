import type { JSX } from "preact";
import type { ServiceView } from "../../../domain/catalog/schemas.ts";
import { api } from "../../api/client.ts";
import { locale } from "../../language/locale.ts";
import { common } from "../../language/strings.ts";
import { lazy } from "../../ui/lazy.tsx";
import { LoadError, Loading } from "../../ui/load-states.tsx";
import { NotFound } from "../../ui/NotFound.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { url } from "../../ui/router.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { firstScreen } from "./choose/first-screen.ts";
import { ServiceStep } from "./choose/ServiceStep.tsx";
import { booking } from "./choose/strings.ts";
import { TimeStep } from "./choose/TimeStep.tsx";

// What follows the choice of a time is no part of the wait for the first times.
const Checkout = lazy(() => import("./after-time.ts").then((file) => file.Checkout));

interface StepsProps {
  service: ServiceView;
  services: ServiceView[];
  onStale: () => Promise<void>;
}

function Steps(props: StepsProps): JSX.Element {
  const step = url.value.searchParams.get("step");
  if (step) return <Checkout {...props} step={step} />;
  return <TimeStep {...props} onShown={Checkout.preload} />;
}

/** `/book`, `/book?service=` and `/book/:serviceSlug`. */
export function Book({ serviceSlug }: { serviceSlug?: string }): JSX.Element {
  const { services, locale: sentIn } = firstScreen();
  const known = services && sentIn === locale ? { services } : undefined;
  const load = useLoad((signal) => api("GET /api/services", { query: { locale }, signal }), [], known);
  const wanted = serviceSlug ?? url.value.searchParams.get("service");
  if (!wanted) return <ServiceStep load={load} />;
  if (load.failure) {
    return (
      <>
        <PageTitle title={common.bookATime} />
        <LoadError detail={load.failure.detail} onRetry={load.reload} />
      </>
    );
  }
  if (!load.data) return <Loading />;
  const service = load.data.services.find(({ slug }) => slug === wanted);
  if (service)
    return <Steps key={service.slug} service={service} services={load.data.services} onStale={load.refresh} />;
  if (!serviceSlug) return <ServiceStep load={load} />;
  return (
    <NotFound title={booking.unknownServiceTitle} text={booking.unknownServiceText} action={booking.seeServices} />
  );
}
