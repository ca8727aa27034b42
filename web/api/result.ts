import type { ErrorView } from "../../domain/core/routes/answers.ts";

/** The API's "no", or no answer at all. `code`, `reason` and `detail` repeat those of its first error. */
export interface Failure {
  ok: false;
  /** 0 when nothing intelligible came back, so the request may or may not have taken effect. */
  status: number;
  code: string;
  reason: string;
  /** Worded for people, in the page's language. */
  detail: string;
  errors: ErrorView[];
}

export type Result<Data> = { ok: true; data: Data } | Failure;

export const success = <Data>(data: Data): Result<Data> => ({ ok: true, data });

/** Whether the request may have taken effect although it failed. */
export const isInDoubt = ({ status }: Failure): boolean => status === 0 || status >= 500;
