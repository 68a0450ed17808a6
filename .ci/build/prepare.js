// npm's `prepare` step. Builds when another project installs this one from git or from a folder, and does
// nothing for an install in the checkout itself, where the demos and tests run from source.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const folder = (path) => realpathSync(path) + sep;
const { INIT_CWD: startedIn, npm_command: command, npm_config_user_agent: agent = '' } = process.env;
const isOwnInstall = agent.startsWith('npm/') && startedIn && folder(startedIn).startsWith(folder('.'));
const isBuiltByPrepack = command === 'pack' || command === 'publish';

if (!isOwnInstall && !isBuiltByPrepack) execSync('rollup -c', { stdio: 'inherit' });
