import { type ParseArgsOptionsConfig, parseArgs } from "node:util";
import { SetupError } from "./command.ts";

type Flags<Options extends ParseArgsOptionsConfig> = ReturnType<typeof parseArgs<{ options: Options }>>["values"];

/** A flag that is unknown or lacks its value is named, above the usage. */
export function readFlags<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
  usage: string,
): Flags<Options> {
  try {
    return parseArgs({ args, options }).values;
  } catch (error) {
    throw new SetupError(`${(error as Error).message}\n\n${usage}`);
  }
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new SetupError(`${flag} takes a whole number from ${least} to ${most}, not "${text}".`);
}
