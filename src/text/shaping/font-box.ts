import { platform } from '../../base/platform.js';

/** How far a font reaches above and below the baseline. */
export interface FontBox {
  readonly ascent: number;
  readonly descent: number;
}

/** Those of a typical font, in ems. */
const TYPICAL: FontBox = { ascent: 0.92, descent: 0.24 };

/** For a canvas that has no `fontBoundingBoxAscent`: an inline element's box is the same one. */
export function fontBoxInPage(css: string, size: number): FontBox {
  const document = platform.getDocument();
  if (!document) return { ascent: TYPICAL.ascent * size, descent: TYPICAL.descent * size };
  const [host, text, baseline] = ['div', 'span', 'span'].map((name) => document.createElement(name));
  host.style.cssText =
    'all:initial;position:fixed;width:0;height:0;contain:strict;visibility:hidden;white-space:pre';
  text.style.font = css;
  text.textContent = ' ';
  baseline.style.display = 'inline-block';
  host.attachShadow({ mode: 'closed' }).append(text, baseline);
  document.documentElement.append(host);
  const ascent = baseline.offsetTop - text.offsetTop;
  const descent = text.offsetHeight - ascent;
  host.remove();
  return { ascent, descent };
}
