// Firefox, through its own Marionette protocol: WebDriver's commands as `length:json`, with no geckodriver between.
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findEngine } from '../installed.js';

const COMMANDS = {
  start: 'NewSession',
  navigate: 'Navigate',
  execute: 'ExecuteAsyncScript',
  act: 'PerformActions',
  setTimeouts: 'SetTimeouts',
};
const PREFERENCES = {
  // Any free port, which it then writes in the profile.
  'marionette.port': 0,
  // The tests need only a numeric loopback address, so it has no reason to look up any host.
  'network.dns.disabled': true,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.page': 0,
};

/** Calls `take` with each message that arrives. */
function readMessages(socket, take) {
  let pending = Buffer.alloc(0);
  socket.on('data', (bytes) => {
    pending = Buffer.concat([pending, bytes]);
    for (let colon; (colon = pending.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(pending.toString('ascii', 0, colon));
      if (pending.length < end) return;
      take(JSON.parse(pending.toString('utf8', colon + 1, end)));
      pending = pending.subarray(end);
    }
  });
}

/** Returns a function that sends a command and resolves to its value. */
function commander(socket) {
  const waiting = new Map();
  let lastId = 0;
  // The first message is a greeting, and the rest are `[1, id, error, result]`.
  readMessages(socket, (message) => Array.isArray(message) && waiting.get(message[1])(...message.slice(2)));
  socket.on('error', () => socket.destroy());
  socket.on('close', () => waiting.forEach((answer) => answer({ error: 'closed', message: 'it has gone' })));
  return (command, body) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, (fault, result) =>
        fault ? reject(new Error(`Firefox: ${fault.error}: ${fault.message}`)) : resolve(result?.value),
      );
      const json = JSON.stringify([0, lastId, `WebDriver:${COMMANDS[command]}`, body]);
      socket.write(`${Buffer.byteLength(json)}:${json}`);
    });
}

export async function startFirefox(programs) {
  const profile = mkdtempSync(join(tmpdir(), 'drawscope-firefox-'));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  const args = ['--marionette', '--no-remote', '--profile', profile];
  programs.start(findEngine('firefox').browser, args, { env: await programs.startScreen() });
  const socket = await programs.untilReady(async () => {
    const socket = connect(Number(readFileSync(join(profile, 'MarionetteActivePort'), 'utf8')), '127.0.0.1');
    await once(socket, 'connect');
    return socket;
  });
  const send = commander(socket);
  await send('start', {});
  return {
    send,
    async end() {
      socket.destroy();
      await programs.stop();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
