import { uploadOf } from "../../domain/handbook/upload.ts";
import { UPDATE_TYPES } from "../../domain/handbook/vocabulary.ts";
import type { ApiCaller } from "../api-caller.ts";
import { SetupError } from "../command.ts";
import { readFiles, sound, warningsIn } from "../handbook/folder.ts";
import { counted, type Output } from "./output.ts";

/** Checks the manuals' folder and, given an instance, syncs it from there. */
export async function sync(api: ApiCaller | null, folder: string, output: Output): Promise<void> {
  const files = sound(folder, readFiles(folder));
  if (files.length === 0) throw new SetupError(`There are no manuals in ${folder}.`);
  const upload = sound(folder, uploadOf(files));
  for (const line of warningsIn(folder, upload)) output.warn(line);
  const total = counted(upload.edition.manuals.length, "manual");
  if (!api) return output.say(`No problem in ${total}.`);

  const form = new FormData();
  for (const { path, bytes } of files) form.append(path, new Blob([bytes.slice()]), "manual");
  const report = await api("PUT /api/admin/manual-sources", { form });
  const lines = UPDATE_TYPES.flatMap((type) => report[type].map((slug) => `${type.padEnd(8)} ${slug}`));
  for (const line of lines) output.say(line);
  output.say(`Synced ${total}: ${lines.length} changed.`);
}
