import { WHITE, type Finish, type PaintSource } from '../paint/paint.js';
import type { Painter } from './painter.js';
import { SpriteFigure, type Sprite } from './sprite-figure.js';

// Thousands of sprites may be painted in a frame, so they all go through this one.
const figure = /* @__PURE__ */ new SpriteFigure();

/** With `mask`, the bitmap's alpha is painted with that source; otherwise its colours are drawn. */
export function paintSprite(
  painter: Painter,
  sprite: Sprite,
  mask: PaintSource | null,
  finish: Finish,
): void {
  if (!(sprite.width > 0 && sprite.height > 0 && sprite.sourceWidth > 0 && sprite.sourceHeight > 0)) return;
  figure.sprite = sprite;
  figure.isMask = mask !== null;
  painter.figure(figure, mask ?? WHITE, finish);
  // Left set, it would keep the bitmap alive.
  figure.sprite = null!;
}
