// Finds WebKit and Firefox (a setting, then the PATH) or installs them. Uses nothing but Node itself.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fromSetting, installWithApt, onPath } from '../tools/system-programs.js';

/** Where Debian, Ubuntu, Fedora and Arch keep WebKitGTK's own programs. */
function miniBrowser() {
  const inside = (folder, pattern) =>
    existsSync(folder)
      ? readdirSync(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : []))
      : [];
  return ['/usr/lib', '/usr/libexec', ...inside('/usr/lib', /-linux-/)]
    .flatMap((folder) => inside(folder, /^webkit2?gtk-/))
    .map((folder) => join(folder, 'MiniBrowser'))
    .find(existsSync);
}

/** Each runs on a screen of its own, with Mesa's software GPU. */
const SCREEN_PACKAGES = ['xvfb', 'xauth', 'libgl1-mesa-dri', 'libgl1', 'libegl1', 'libgles2'];

const ENGINES = {
  webkit: {
    packages: ['webkit2gtk-driver'],
    settings: 'WEBKIT_DRIVER and WEBKIT',
    find: () => ({
      driver: fromSetting('WEBKIT_DRIVER') ?? onPath('WebKitWebDriver'),
      browser: fromSetting('WEBKIT') ?? miniBrowser(),
    }),
  },
  firefox: {
    packages: ['firefox-esr'],
    settings: 'FIREFOX',
    find: () => ({ browser: fromSetting('FIREFOX') ?? onPath('firefox-esr', 'firefox') }),
  },
};

export const ENGINE_NAMES = Object.keys(ENGINES);

const isInstalled = (name) =>
  Object.values(ENGINES[name].find()).every(Boolean) && (process.platform !== 'linux' || onPath('Xvfb'));

/** Installs those of the engines that are missing, where apt can. */
export function installEngines(names = ENGINE_NAMES) {
  const packages = names.flatMap((name) => (isInstalled(name) ? [] : ENGINES[name].packages));
  if (packages.length) installWithApt([...packages, ...SCREEN_PACKAGES]);
}

/** The paths of an engine's programs. */
export function findEngine(name) {
  const { packages, settings, find } = ENGINES[name];
  if (isInstalled(name)) return find();
  const wanted = [...packages, ...SCREEN_PACKAGES].join(' ');
  throw new Error(
    `No ${name} was found. Install it (on Debian: apt-get install ${wanted}), or set ${settings}.`,
  );
}

if (process.argv[1] === import.meta.filename) installEngines();
