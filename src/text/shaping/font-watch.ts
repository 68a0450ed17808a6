// Notices when the page's fonts change. `document.fonts` says when it has loaded some, but is silent when
// one that is already loaded is added, so hidden samples of text are also watched for a change of size.
import { signal } from '@preact/signals-core';
import type { Face } from './face.js';

const MOST_PROBES = 128;
const PROBE_SIZE = 500;

let epoch = 0;
let faceCount = -1;
let loadedCount = 0;
let isCountFresh = false;
/** The sample for each face that has been used, by its CSS. */
const samples = new Map<string, string>();
const probed = new WeakSet<Face>();
let probes: { readonly host: Element; readonly root: Node; readonly observer: ResizeObserver } | null = null;

/** Changes whenever text must be measured again. The page is watched only while something follows it. */
export const fontChanges = /* @__PURE__ */ signal(0, { watched: startWatching, unwatched: stopWatching });
let isWatching = false;

/** Counts the changes that have been noticed. `fontChanges` follows a moment later. */
export function fontEpoch(): number {
  return epoch;
}

/** Looks for a change now. It is quick, and safe to call in a tracked function. */
export function checkFonts(): void {
  const fonts = globalThis.document?.fonts;
  if (!fonts || (isCountFresh && fonts.size === faceCount)) return;
  let loaded = 0;
  // Each face has a number of its own, so that swapping one for another counts too.
  fonts.forEach((face) => (loaded += face.status === 'loaded' ? numberOf(face) : 0));
  if (faceCount >= 0 && (fonts.size !== faceCount || loaded !== loadedCount)) epoch++;
  faceCount = fonts.size;
  loadedCount = loaded;
  isCountFresh = true;
  queueMicrotask(() => {
    isCountFresh = false;
    fontChanges.value = epoch;
  });
}

const numbers = new WeakMap<FontFace, number>();
let lastNumber = 0;

function numberOf(face: FontFace): number {
  if (!numbers.has(face)) numbers.set(face, ++lastNumber);
  return numbers.get(face)!;
}

/** Has a face watched. `text` is some that it is used for, since a font of icons may have no letters. */
export function probeFace(face: Face, text: string): void {
  if (probed.has(face)) return;
  probed.add(face);
  // An animated weight must not use up the probes.
  const css = face.css(PROBE_SIZE, Math.ceil(face.weight / 100) * 100);
  if (samples.has(css) || samples.size >= MOST_PROBES) return;
  samples.set(css, text);
  if (isWatching) addProbe(text, css);
}

function addProbe(text: string, css: string): void {
  if (!probes) {
    const host = document.createElement('div');
    host.style.cssText = 'all:initial;position:fixed;width:0;height:0;contain:strict;visibility:hidden';
    const root = host.attachShadow({ mode: 'closed' });
    probes = { host, root, observer: new ResizeObserver(onChange) };
    document.documentElement.append(host);
  }
  const probe = document.createElement('div');
  Object.assign(probe.style, { position: 'absolute', whiteSpace: 'pre', font: css });
  probe.textContent = `Hamburg 10 ${text}`;
  probes.observer.observe(probes.root.appendChild(probe));
}

function onChange(): void {
  isCountFresh = false;
  checkFonts();
  fontChanges.value = epoch;
}

function startWatching(): void {
  if (!globalThis.document?.fonts) return;
  isWatching = true;
  document.fonts.addEventListener('loadingdone', onChange);
  samples.forEach(addProbe);
  checkFonts();
}

function stopWatching(): void {
  if (!isWatching) return;
  isWatching = false;
  document.fonts.removeEventListener('loadingdone', onChange);
  probes?.observer.disconnect();
  probes?.host.remove();
  probes = null;
}
