// Notices when the page's fonts change. `document.fonts` says when it has loaded some, but not in Safari, and is
// silent when one that is already loaded is added. So each face is also awaited, and hidden samples of text are
// watched for a change of size.
import { signal } from '@preact/signals-core';
import { platform } from '../../base/platform.js';
import type { Face } from './face.js';

const MOST_PROBES = 128;
const PROBE_SIZE = 500;
/** Code points that differ only in this many low bits are taken to be in one `unicode-range` subset. */
const BLOCK_BITS = 7;

/** A character from each block that a face has been used for. */
interface FaceSample {
  text: string;
  readonly blocks: Set<number>;
  probe: HTMLElement | null;
}

let epoch = 0;
let faceCount = -1;
let loadedCount = 0;
let isCountFresh = false;
/** The sample for each face that has been used, by its CSS. */
const samples = new Map<string, FaceSample>();
const samplesByFace = new WeakMap<Face, FaceSample | null>();
let probes: { readonly host: Element; readonly root: Node; readonly observer: ResizeObserver } | null = null;
/** The page, while it is watched. */
let watched: Document | null = null;

/** Changes whenever text must be measured again. The page is watched only while something follows it. */
export const fontChanges = /* @__PURE__ */ signal(0, { watched: startWatching, unwatched: stopWatching });

/** Counts the changes that have been noticed. `fontChanges` follows a moment later. */
export function fontEpoch(): number {
  return epoch;
}

/** Has all text measured again. For fonts that come by some way other than a page, as on a server. */
export function noteNewFonts(): void {
  fontChanges.value = ++epoch;
}

/** Looks for a change now. It is quick, and safe to call in a tracked function. */
export function checkFonts(): void {
  const fonts = platform.getDocument()?.fonts;
  if (!fonts || (isCountFresh && fonts.size === faceCount)) return;
  let loaded = 0;
  fonts.forEach((face) => {
    // Each face has a number of its own, so that swapping one for another counts too.
    const number = numbers.get(face) ?? meet(face);
    if (face.status === 'loaded') loaded += number;
  });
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
let isCheckDue = false;

/** Numbers a face, and waits for it. Waiting does not start it loading. */
function meet(face: FontFace): number {
  numbers.set(face, ++lastNumber);
  if (face.status !== 'loaded') face.loaded.then(checkSoon, () => {});
  return lastNumber;
}

/** Faces that arrive together are one change. */
function checkSoon(): void {
  if (!isCheckDue) queueMicrotask(onChange);
  isCheckDue = true;
}

function sampleFor(face: Face, firstText: string): FaceSample | null {
  // An animated weight must not use up the probes.
  const css = face.css(PROBE_SIZE, Math.ceil(face.weight / 100) * 100);
  if (!samples.has(css) && samples.size < MOST_PROBES) {
    samples.set(css, { text: `Hamburg 10 ${firstText}`, blocks: new Set([0]), probe: null });
    if (watched) addProbe(samples.get(css)!, css);
  }
  return samples.get(css) ?? null;
}

/** Has a face watched. `text` is some that it is used for, which may need an icon font or a subset that is yet to come. */
export function probeFace(face: Face, text: string): void {
  if (!samplesByFace.has(face)) samplesByFace.set(face, sampleFor(face, text));
  const sample = samplesByFace.get(face);
  if (!sample) return;
  for (const character of text) {
    const block = character.codePointAt(0)! >> BLOCK_BITS;
    if (sample.blocks.has(block)) continue;
    sample.blocks.add(block);
    sample.text += character;
    sample.probe?.append(character);
  }
}

function addProbe(sample: FaceSample, css: string): void {
  const document = watched!;
  if (!probes) {
    const host = document.createElement('div');
    host.style.cssText = 'all:initial;position:fixed;width:0;height:0;contain:strict;visibility:hidden';
    const root = host.attachShadow({ mode: 'closed' });
    probes = { host, root, observer: new document.defaultView!.ResizeObserver(onChange) };
    document.documentElement.append(host);
  }
  const probe = (sample.probe = document.createElement('div'));
  Object.assign(probe.style, { position: 'absolute', whiteSpace: 'pre', font: css });
  probe.textContent = sample.text;
  probes.observer.observe(probes.root.appendChild(probe));
}

function onChange(): void {
  isCountFresh = isCheckDue = false;
  checkFonts();
  fontChanges.value = epoch;
}

function startWatching(): void {
  const document = platform.getDocument();
  if (!document?.fonts) return;
  watched = document;
  document.fonts.addEventListener('loadingdone', onChange);
  samples.forEach(addProbe);
  checkFonts();
}

function stopWatching(): void {
  watched?.fonts.removeEventListener('loadingdone', onChange);
  probes?.observer.disconnect();
  probes?.host.remove();
  for (const sample of samples.values()) sample.probe = null;
  watched = probes = null;
}
