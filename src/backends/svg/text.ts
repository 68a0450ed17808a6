// Text stays text: one element for each line of each style, in the place that we gave it.
import { Box, FILLED } from '../../figures/painter.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { withOverride } from '../../text/shaping/bidi.js';
import { Face } from '../../text/shaping/face.js';
import type { Word } from '../../text/shaping/word.js';
import type { PlacedMark } from '../../text/text-figure.js';
import { element, escape, legal, transformOf } from './markup.js';
import { boxShape, penOf, split, type Shape, type View } from './shapes.js';

/** Words are joined by spaces if they lie within this share of the font size of where those would put them. */
const SLACK = 0.005;

const isWord = ({ mark }: PlacedMark): boolean => 'text' in mark;

/** The fills, or the strokes, of marks that have one look. */
export function textShapes(
  marks: readonly PlacedMark[],
  isStroke: boolean,
  matrix: MatrixLike,
  view: View,
): Shape[] {
  const lines: PlacedMark[][] = [];
  for (const mark of marks.filter(isWord)) {
    const last = lines.at(-1)?.[0].matrix;
    if (last?.f === mark.matrix.f && isShift(last) && isShift(mark.matrix)) lines.at(-1)!.push(mark);
    else lines.push([mark]);
  }
  return [
    ...lines.map((line) => lineShape(line, isStroke, matrix, view)),
    ...marks.filter((mark) => !isWord(mark)).map((bar) => barShape(bar, isStroke, matrix, view)),
  ];
}

const isShift = ({ a, b, c, d }: MatrixLike): boolean => a === 1 && d === 1 && !b && !c;

function lineShape(words: readonly PlacedMark[], isStroke: boolean, matrix: MatrixLike, view: View): Shape {
  const { look, matrix: start } = words[0];
  const { space, scale, x, y } = split(new Matrix().multiply(matrix, start));
  const stretches: { offset: number; text: string }[] = [];
  let end = NaN;
  for (const { mark, matrix: place } of words) {
    const { font, text, width, isRtl } = mark as Word;
    const offset = place.e - start.e;
    const spaceWidth = font.word(' ').width;
    const spaces = Math.max(Math.round((offset - end) / spaceWidth), 0);
    const shown = isRtl || /[\u0590-\u08ff]/.test(text) ? withOverride(text, isRtl) : text;
    const follows = !isRtl && Math.abs(end + spaces * spaceWidth - offset) <= SLACK * look.fontSize;
    if (follows) stretches.at(-1)!.text += ' '.repeat(spaces) + shown;
    else {
      if (offset > end + spaceWidth / 2) stretches.at(-1)!.text += ' ';
      stretches.push({ offset, text: shown });
    }
    end = offset + width;
  }
  const content = stretches.map(({ offset, text }, i) =>
    i ? element('tspan', { x: x + offset * scale }, escape(legal(text))) : escape(legal(text)),
  );
  const face = new Face(look);
  const attributes = {
    x,
    y,
    transform: transformOf(space),
    'font-family': legal(face.css(1).replace(/^.*? 1px /, '')).replace(/"([\w -]*)"/g, "'$1'"),
    'font-size': look.fontSize * scale,
    'font-weight': face.weight === 400 ? undefined : face.weight,
    'font-style': look.fontStyle === 'normal' ? undefined : look.fontStyle,
    'letter-spacing': look.letterSpacing * scale || undefined,
    'xml:space': 'preserve',
    ...(isStroke && penOf(look.strokeWidth * scale || view.hairline, look.strokeJoin, look.strokeMiter)),
  };
  return { name: 'text', attributes, content: content.join(''), isStroke, space };
}

function barShape(
  { mark, matrix: place, look }: PlacedMark,
  isStroke: boolean,
  matrix: MatrixLike,
  view: View,
): Shape {
  const { minX, minY, width, height } = mark.ink;
  const size = { halfWidth: width / 2, halfHeight: height / 2, rx: 0, ry: 0, cos: 1, sin: 0 };
  const pen = {
    strokeWidth: isStroke ? look.strokeWidth : FILLED,
    hasRoundJoin: look.strokeJoin === 'round',
  };
  const box = Object.assign(new Box(), { cx: minX + width / 2, cy: minY + height / 2 }, size, pen);
  return boxShape(box, new Matrix().multiply(matrix, place), view);
}
