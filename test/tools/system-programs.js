// Finds and installs the machine's own programs. Uses nothing but Node itself.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these programs that is on the PATH. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The program that an environment variable names, if it is set. */
export function fromSetting(name) {
  const path = process.env[name] || undefined;
  if (path && !existsSync(path)) throw new Error(`${name} is set to ${path}, which does not exist.`);
  return path;
}

/** Returns false, having done nothing, unless this is root on a machine with apt. */
export function installWithApt(packages) {
  if (!onPath('apt-get') || process.getuid?.() !== 0) return false;
  const command = `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages.join(' ')}`;
  console.log(`A browser is missing. Running: ${command}`);
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  return true;
}
