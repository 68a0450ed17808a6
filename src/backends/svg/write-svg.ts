import { checkFinite, checkRange } from '../../base/check.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY, Matrix } from '../../geometry/matrix.js';
import type { Scene } from '../../scene/scene.js';
import { hexOf } from '../shared/colors.js';
import { subtreeOf } from '../shared/subtree.js';
import { walk } from '../shared/walk.js';
import { Drawing } from './drawing.js';
import { element, format, opacityOf } from './markup.js';
import { isolated, SvgVisitor } from './svg-visitor.js';

export interface SvgRequest {
  /** A user's, unchecked. Default: the whole scene. */
  readonly node?: unknown;
  /** A user's, unchecked. Default: the stage, or the node's bounds. */
  readonly region?: BoundsLike;
  /** A packed colour. */
  readonly background: number;
}

/** Walks the scene at once, which must be up to date. Only the encoding of bitmaps is left for later. */
export function writeSvg(
  where: string,
  scene: Scene,
  { node, region, background }: SvgRequest,
): Promise<string> {
  const subtree = node === undefined ? null : subtreeOf(where, scene, node, 1);
  const { childArea } = scene.root;
  const whole = subtree?.pixels ?? new Extent().set(0, 0, childArea.width, childArea.height);
  const [x, y, width, height] = region
    ? (['x', 'y', 'width', 'height'] as const).map((name) =>
        checkFinite(where, `region.${name}`, region[name]),
      )
    : [whole.minX, whole.minY, whole.width, whole.height];
  checkRange(where, 'the width', width, 1e-3, Infinity);
  checkRange(where, 'the height', height, 1e-3, Infinity);

  const root = subtree?.node ?? scene.root;
  const outer = new Matrix().multiply({ ...IDENTITY, e: -x, f: -y }, subtree?.outer ?? IDENTITY);
  const drawing = new Drawing(new Extent().set(0, 0, width, height).roundOut(), scene);
  const { sheet } = drawing;
  const fill = { fill: hexOf(background), 'fill-opacity': opacityOf((background >>> 24) / 255) };
  if (background >>> 24) sheet.add(element('rect', { width, height, ...fill }), 'srcOver', sheet.extent);
  walk(root, new SvgVisitor(drawing), outer);
  const body = sheet.finish((patch) =>
    drawing.image(patch, (visitor, toPixels, { target }) => {
      target.fillAll(background);
      walk(root, visitor, new Matrix().multiply(toPixels, outer));
    }),
  );
  const viewBox = `0 0 ${format(width)} ${format(height)}`;
  // Hinted letters would not keep the widths that the text was laid out with, once the file is scaled.
  const attributes = { width, height, viewBox, 'text-rendering': 'geometricPrecision' };
  return drawing.definitions.finish(attributes, isolated(sheet, body).trimEnd());
}
