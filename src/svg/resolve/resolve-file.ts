// The outermost element, which gives a file its size.
import { show } from '../../base/check.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import { BLACK } from '../../paint/paint.js';
import { Boxes, guessWidth } from '../boxes.js';
import type { SvgItem, SvgTree } from '../tree.js';
import { lengthInPixels, readLength } from '../values/numbers.js';
import { readFitting, readViewBox } from '../values/view-box.js';
import type { XmlFile } from '../xml/read-xml.js';
import { readElement, readWhole } from './elements.js';
import type { SvgViewport } from './place.js';
import { Resolver, type SvgReading } from './resolver.js';

/** What a browser gives a picture that names no size. */
const DEFAULT_SIZE: SvgViewport = { width: 300, height: 150 };

/** A percentage is of a page that is not there, so it says nothing. */
function readSide(text: string | undefined, fontSize: number): number | undefined {
  const length = readLength(text);
  return length && length.unit !== '%' && length.value >= 0 ? lengthInPixels(length, fontSize, 0) : undefined;
}

/** From the origin to the far edges of what is drawn. */
function sizeAround(root: SvgItem | null): SvgViewport {
  const { maxX = 0, maxY = 0 } = root ? new Boxes(guessWidth).stroked(root) : {};
  return maxX > 0 && maxY > 0 && maxX + maxY < Infinity ? { width: maxX, height: maxY } : DEFAULT_SIZE;
}

function sizeBy(viewBox: BoundsLike, width: number | undefined, height: number | undefined): SvgViewport {
  const ratio = viewBox.width / viewBox.height;
  if (!(ratio > 0 && ratio < Infinity)) return { width: width ?? 0, height: height ?? 0 };
  return {
    width: width ?? (height === undefined ? viewBox.width : height * ratio),
    height: height ?? (width === undefined ? viewBox.height : width / ratio),
  };
}

export function resolveFile(file: XmlFile, reading: SvgReading): SvgTree {
  const resolver = new Resolver(file, reading, readElement);
  const { attributes } = file.root;
  const { fontSize, color, 'background-color': background } = resolver.styles.ofRoot(file.root);
  const width = readSide(attributes.width, fontSize);
  const height = readSide(attributes.height, fontSize);
  let viewBox = readViewBox(attributes.viewBox);
  if (attributes.viewBox && !viewBox)
    resolver.warn(`viewBox: ${show(attributes.viewBox)} is not four numbers, and is ignored`, file.root);

  const viewport = viewBox ?? { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  resolver.open.add(file.root);
  const root = readWhole(resolver, file.root, {
    style: resolver.styles.inPlace(file.root),
    viewport,
    isClip: false,
  });
  if (!viewBox) {
    const around = width === undefined || height === undefined ? sizeAround(root) : viewport;
    viewBox = { x: 0, y: 0, width: width ?? around.width, height: height ?? around.height };
  }
  return {
    ...sizeBy(viewBox, width, height),
    viewBox,
    fitting: readFitting(attributes.preserveAspectRatio),
    color: color === 'currentColor' ? BLACK : color,
    background: background === 'currentColor' ? 0 : background,
    root,
  };
}
