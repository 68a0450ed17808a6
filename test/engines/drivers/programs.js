// Starts the programs that a browser needs, and stops them again.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_START = 60_000;

/** Some programs that end together, the newest first. */
export class Programs {
  #children = [];

  start(command, args, { env, stdio = 'ignore' } = {}) {
    const child = spawn(command, args, { stdio, env: { ...process.env, ...env } });
    this.#children.unshift(child);
    return child;
  }

  /** Starts a screen of its own, so that no other window can take the focus. Returns the settings that use it. */
  async startScreen() {
    if (process.platform !== 'linux') return {};
    const args = ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'];
    const [number] = await once(
      this.start('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] }).stdout,
      'data',
    );
    return { DISPLAY: `:${number}`.trim(), GDK_BACKEND: 'x11', MOZ_ENABLE_WAYLAND: '0' };
  }

  /** Calls `attempt` until it resolves. Gives up if a program has ended. */
  async untilReady(attempt) {
    for (const end = Date.now() + LONGEST_START; ; await sleep(100)) {
      try {
        return await attempt();
      } catch (cause) {
        const ended = this.#children.find((child) => !isRunning(child));
        if (ended) throw new Error(`${ended.spawnfile} ended as it started.`, { cause });
        if (Date.now() > end) throw new Error('The browser did not start.', { cause });
      }
    }
  }

  async stop() {
    for (const child of this.#children.splice(0))
      if (isRunning(child)) await Promise.all([once(child, 'exit'), child.kill()]);
  }
}

const isRunning = (child) => child.exitCode === null && child.signalCode === null;
