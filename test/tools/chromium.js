// Finds Chromium (the CHROMIUM setting, then PATH, then Playwright's own copy) or installs one.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { installSystemChromium, systemChromium } from './system-chromium.js';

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

function findChromium() {
  return systemChromium() ?? [chromium.executablePath()].find(existsSync);
}

function installChromium() {
  if (!installSystemChromium())
    execSync('npx playwright-core install --no-shell chromium', { stdio: 'inherit' });
  return findChromium();
}

/** Options for Playwright's `launch` and `launchServer`. */
export function launchOptions() {
  return { executablePath: findChromium() ?? installChromium(), args: FLAGS };
}
