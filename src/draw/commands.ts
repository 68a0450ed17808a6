import { Extent } from '../geometry/extent.js';
import { Matrix } from '../geometry/matrix.js';
import { Arc } from '../nodes/arc.js';
import { Circle } from '../nodes/circle.js';
import { Image } from '../nodes/image.js';
import { Line } from '../nodes/line.js';
import { Points } from '../nodes/points.js';
import { Shape } from '../nodes/shape.js';
import { Vertices } from '../nodes/vertices.js';
import type { ImageSource } from '../paint/image-source.js';
import { loadImage } from '../paint/load-image.js';
import type { Description } from '../scene/description.js';
import { DrawnOval, DrawnRect, DrawnRoundRect } from './boxes.js';
import {
  copied,
  PAINT_NAMES,
  pointTo,
  renameTo,
  toProps,
  toSize,
  type ComposeProps,
  type Renames,
} from './compose-names.js';
import type { DrawCommands } from './draw-scope.js';
import { DrawnText } from './drawn-text.js';
import { placePicture } from './picture.js';
import type { DrawRecorder } from './recorder.js';
import { textProps } from './text-names.js';

/** How far `drawColor` reaches each way: past any view, yet near enough for 32-bit floats to place a brush. */
const FAR = 2 ** 18;

function imageNames(): Renames {
  const toCorner = pointTo('x', 'y');
  const sourceRect: Renames[string] = (props, _value, { image, src, srcOffset, srcSize }, where) => {
    const rect: ComposeProps = {};
    toCorner(rect, srcOffset ?? { x: 0, y: 0 }, props, where, 'srcOffset');
    toSize(rect, srcSize ?? loadImage((image ?? src) as ImageSource), props, where, 'srcSize');
    props.sourceRect = rect;
  };
  const names = {
    topLeft: toCorner,
    dstOffset: toCorner,
    dstSize: toSize,
    srcOffset: sourceRect,
    srcSize: sourceRect,
  };
  // As in Compose, a style is checked but changes nothing: an image has no outline.
  const style: Renames[string] = (_props, ...rest) => PAINT_NAMES.style({}, ...rest);
  return { ...names, style, image: renameTo('src') };
}

export function drawCommands(recorder: DrawRecorder): DrawCommands {
  const command =
    (where: string, node: (props: never) => Description, renames: Renames, isHairline = false) =>
    (options?: object): void =>
      recorder.add(node(toProps(where, options, renames, isHairline ? { strokeWidth: 0 } : {}) as never));
  const topLeft = pointTo('x', 'y');
  const box = { ...PAINT_NAMES, topLeft, size: toSize };
  const pen = { color: renameTo('stroke'), brush: renameTo('stroke'), cap: renameTo('strokeCap') };
  const coloring = { color: renameTo('fill'), brush: renameTo('fill') };
  const lists = { positions: copied, indices: copied, colors: copied, textureCoordinates: copied };

  return {
    drawRect: command('drawRect', DrawnRect, box),
    drawRoundRect: command('drawRoundRect', DrawnRoundRect, box),
    drawOval: command('drawOval', DrawnOval, box),
    drawArc: command('drawArc', Arc, box),
    drawCircle: command('drawCircle', Circle, { ...PAINT_NAMES, center: pointTo('cx', 'cy') }),
    drawPath: command('drawPath', Shape, PAINT_NAMES),
    drawLine: command(
      'drawLine',
      Line,
      { ...pen, start: pointTo('x1', 'y1'), end: pointTo('x2', 'y2') },
      true,
    ),
    drawPoints: command(
      'drawPoints',
      Points,
      { ...pen, points: copied, colors: copied, sizes: copied, pointMode: renameTo('mode') },
      true,
    ),
    drawImage: command('drawImage', Image, imageNames()),
    drawVertices: command('drawVertices', Vertices, { ...coloring, ...lists }),
    drawText: (first: unknown, second?: unknown) => recorder.add(DrawnText(textProps(first, second))),
    drawColor(fill, blendMode) {
      const fromOutside = new Matrix();
      if (!fromOutside.invert(recorder.state.matrix)) return;
      const {
        minX: x,
        minY: y,
        width,
        height,
      } = new Extent().set(-FAR, -FAR, FAR, FAR).transform(fromOutside);
      recorder.add(DrawnRect({ x, y, width, height, fill, blendMode }));
    },
    drawPicture: (picture, place) => recorder.add(placePicture(picture, place)),
    drawContent: (content) => recorder.add(content),
  };
}
