// WebKitGTK's MiniBrowser, through its WebDriver server.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { findEngine } from '../installed.js';

const PATHS = { navigate: 'url', execute: 'execute/async', act: 'actions', setTimeouts: 'timeouts' };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit(programs) {
  const { driver, browser } = findEngine('webkit');
  const port = await freePort();
  programs.start(driver, [`--port=${port}`, '--host=127.0.0.1'], { env: await programs.startScreen() });

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  await programs.untilReady(() => request('GET', 'status'));
  const alwaysMatch = { 'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] } };
  const { sessionId } = await request('POST', 'session', { capabilities: { alwaysMatch } });
  return {
    send: (command, body) => request('POST', `session/${sessionId}/${PATHS[command]}`, body),
    end: () => request('DELETE', `session/${sessionId}`),
  };
}
