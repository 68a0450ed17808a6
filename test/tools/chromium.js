// Finds Chromium (the CHROMIUM setting, then PATH, then Playwright's own copy) or installs one.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
// The first two rows are browser interface that costs a second of processor time for each page. The rest
// are among those that Playwright disables, whose list this one replaces.
const UNWANTED_FEATURES = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  'InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter',
  'PaintHolding,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch',
];
const FLAGS = [
  `--disable-features=${UNWANTED_FEATURES}`,
  '--enable-unsafe-swiftshader',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--js-flags=--expose-gc',
  '--enable-precise-memory-info',
];

function onPath(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

function findChromium() {
  const setting = process.env.CHROMIUM;
  if (setting && !existsSync(setting))
    throw new Error(`CHROMIUM is set to ${setting}, which does not exist.`);
  return setting || NAMES.map(onPath).find(Boolean) || [chromium.executablePath()].find(existsSync);
}

function installChromium() {
  const canUseApt = onPath('apt-get') && process.getuid?.() === 0;
  const command = canUseApt
    ? 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium'
    : 'npx playwright-core install --no-shell chromium';
  console.log(`No Chromium found. Running: ${command}`);
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  return findChromium();
}

/** Options for Playwright's `launch` and `launchServer`. */
export function launchOptions() {
  return { executablePath: findChromium() ?? installChromium(), args: FLAGS };
}
