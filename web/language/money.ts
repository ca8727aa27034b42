import { formatAmount } from "../../domain/core/minor-units.ts";
import { regionalLocale } from "./locale.ts";

export const formatMoney = (amountMinor: number, currency: string): string =>
  formatAmount(regionalLocale, amountMinor, currency);
