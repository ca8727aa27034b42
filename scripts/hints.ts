// Commands that a message suggests, written for the shell that its reader most likely has: PowerShell on Windows.

type Platform = NodeJS.Platform;

export const withVariable = (
  name: string,
  value: number,
  command: string,
  platform: Platform = process.platform,
): string => (platform === "win32" ? `$env:${name}=${value}; ${command}` : `${name}=${value} ${command}`);

/** Up to where the script's own arguments begin. PowerShell keeps a bare `--` from npm, which then takes the flags. */
export const npmRun = (script: string, platform: Platform = process.platform): string =>
  `npm run ${script} ${platform === "win32" ? '"--"' : "--"}`;
