// The machine's own Chromium. Uses nothing but Node itself, so that it can be installed beside the packages.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function onPath(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** The CHROMIUM setting, or else one on the PATH. */
export function systemChromium() {
  const setting = process.env.CHROMIUM;
  if (setting && !existsSync(setting))
    throw new Error(`CHROMIUM is set to ${setting}, which does not exist.`);
  return setting || NAMES.map(onPath).find(Boolean);
}

/** Returns false, having done nothing, unless this is root on a machine with apt. */
export function installWithApt() {
  if (!onPath('apt-get') || process.getuid?.() !== 0) return false;
  const command = 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium';
  console.log(`No Chromium found. Running: ${command}`);
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  return true;
}

if (process.argv[1] === import.meta.filename && !systemChromium()) installWithApt();
