// The machine's own Chromium. Uses nothing but Node itself, so that it can be installed beside the packages.
import { fromSetting, installWithApt, onPath } from './system-programs.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The CHROMIUM setting, or else one on the PATH. */
export const systemChromium = () => fromSetting('CHROMIUM') ?? onPath(...NAMES);

/** Returns whether it could. */
export const installSystemChromium = () => installWithApt(['chromium']);

if (process.argv[1] === import.meta.filename && !systemChromium()) installSystemChromium();
