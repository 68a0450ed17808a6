// Bundles a script with the library's source and serves it on loopback.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { entryPoints, ROOT } from '../../.ci/build/entry-points.js';

const PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>drawscope</title><link rel="icon" href="data:,">' +
  '<body style="margin:0"><script type="module" src="/page.js"></script>';

export async function bundle(entry, options = {}) {
  const result = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    jsxImportSource: 'drawscope',
    alias: entryPoints,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    ...options,
  });
  return result.outputFiles[0].text;
}

/** Serves `script` in an empty page, and installed packages' files under /node_modules/. */
export async function serve(script, headers = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const send = (type, body) => response.writeHead(200, { 'content-type': type, ...headers }).end(body);
    if (pathname === '/') return send('text/html', PAGE);
    if (pathname === '/page.js') return send('text/javascript', script);
    const file =
      pathname.startsWith('/node_modules/') && (await readFile(join(ROOT, pathname)).catch(() => null));
    return file ? send('application/octet-stream', file) : response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
