import type { BrandingView } from "../../../domain/branding/routes.ts";
import type { Result } from "../../api/client.ts";
import { send } from "../../api/send.ts";
import { locale } from "../../language/locale.ts";
import type { Problem } from "../../ui/useSubmit.ts";
import { LARGEST_FILE_MB, SHAPES, scaled } from "../parts/scale-picture.ts";
import { settings } from "./strings.ts";

/** Scaling it here also finds a damaged file, which the Worker would not, and tells its shape. */
export async function uploadLogo(file: File, version: number): Promise<Result<BrandingView> | Problem[]> {
  if (file.size > LARGEST_FILE_MB * 1024 * 1024) return [{ message: settings.logo.tooLarge(LARGEST_FILE_MB) }];
  const picture = await scaled(file, SHAPES.logo);
  if (!picture) return [{ message: settings.logo.unreadable }];
  const address = `/api/admin/logo?version=${version}&aspect=${picture.aspect}`;
  const request = { method: "PUT", headers: { "Accept-Language": locale }, body: picture.blob };
  return (await send(address, request)) as Result<BrandingView>;
}
