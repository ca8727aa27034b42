import { LOGO_LIMIT_KB } from "../../../domain/branding/logo.ts";
import type { BrandingView } from "../../../domain/branding/routes.ts";
import type { Result } from "../../api/client.ts";
import { send } from "../../api/send.ts";
import { locale } from "../../language/locale.ts";
import type { Problem } from "../../ui/useSubmit.ts";
import { settings } from "./strings.ts";

/** Decoding it here finds a damaged file, which the Worker would not, and tells its shape. */
export async function uploadLogo(file: File, version: number): Promise<Result<BrandingView> | Problem[]> {
  if (file.size > LOGO_LIMIT_KB * 1024) return [{ message: settings.logo.tooLarge(LOGO_LIMIT_KB) }];
  const picture = await createImageBitmap(file).catch(() => null);
  if (!picture) return [{ message: settings.logo.unreadable }];
  const address = `/api/admin/logo?version=${version}&aspect=${picture.width / picture.height}`;
  const request = { method: "PUT", headers: { "Accept-Language": locale }, body: file };
  return (await send(address, request)) as Result<BrandingView>;
}
