// Text stays text: one element for each line of each style, in the place that we gave it.
import { FILLED, PaintedBox } from '../../figures/painter.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { withOverride } from '../../text/shaping/bidi.js';
import { Face } from '../../text/shaping/face.js';
import type { Word } from '../../text/shaping/word.js';
import type { PlacedMark } from '../../text/text-figure.js';
import { escape, legal, transformOf } from './markup.js';
import { boxShape, penOf, split, type ExportView, type ShapeElement } from './shapes.js';

/** Words are joined by spaces if they lie within this share of the font size of where those would put them. */
const SLACK = 0.005;
const MOST_SPACES = 80;

const isWord = ({ mark }: PlacedMark): boolean => 'text' in mark;

const isShift = ({ a, b, c, d }: MatrixLike): boolean => a === 1 && d === 1 && !b && !c;

/** Words that a reader will set as we did, if it is given them as one string. */
interface WordStretch {
  readonly first: PlacedMark;
  readonly isRtl: boolean;
  /** In reading order. */
  text: string;
  width: number;
}

/** The fills, or the strokes, of marks that have one look. */
export function textShapes(
  marks: readonly PlacedMark[],
  isStroke: boolean,
  matrix: MatrixLike,
  view: ExportView,
): ShapeElement[] {
  return [
    ...stretchesOf(marks.filter(isWord)).map((stretch) => stretchShape(stretch, isStroke, matrix, view)),
    ...marks.filter((mark) => !isWord(mark)).map((bar) => barShape(bar, isStroke, matrix, view)),
  ];
}

/** `words` come from left to right along each line. */
function stretchesOf(words: readonly PlacedMark[]): WordStretch[] {
  const stretches: WordStretch[] = [];
  for (const word of words) {
    const { font, width, isRtl, text: plain } = word.mark as Word;
    const directed = withOverride(plain, isRtl);
    const text = /^[\u202d\u202e]/.test(directed) ? `${directed}\u202c` : plain;
    const last = stretches.at(-1);
    const start = last?.first.matrix;
    if (last?.isRtl === isRtl && start?.f === word.matrix.f && isShift(start) && isShift(word.matrix)) {
      const gap = word.matrix.e - start.e - last.width;
      const space = font.word(' ').width;
      const count = Math.round(gap / space) || 0;
      if (count >= 0 && count <= MOST_SPACES && Math.abs(gap - count * space) <= SLACK * font.size) {
        const spaces = ' '.repeat(count);
        last.text = isRtl ? text + spaces + last.text : last.text + spaces + text;
        last.width += gap + width;
        continue;
      }
    }
    stretches.push({ first: word, isRtl, text, width });
  }
  return stretches;
}

function stretchShape(
  { first, isRtl, text, width }: WordStretch,
  isStroke: boolean,
  matrix: MatrixLike,
  view: ExportView,
): ShapeElement {
  const { look } = first;
  const { space, scale, x, y } = split(new Matrix().multiply(matrix, first.matrix));
  const face = new Face(look);
  const families = legal(face.css(1).replace(/^.*? 1px /, '')).replace(/(?<=^|,)"([\w -]*)"/g, "'$1'");
  // Where a reader lacks the font, this keeps another within the room that the text was given.
  const fit = !look.letterSpacing &&
    [...text].length > 1 && { textLength: width * scale, lengthAdjust: 'spacingAndGlyphs' };
  const attributes = {
    x,
    y,
    transform: transformOf(space),
    'font-family': /["']$/.test(families) ? `${families},sans-serif` : families,
    'font-size': look.fontSize * scale,
    'font-weight': face.weight === 400 ? undefined : face.weight,
    'font-style': look.fontStyle === 'normal' ? undefined : look.fontStyle,
    'letter-spacing': look.letterSpacing * scale || undefined,
    ...fit,
    'xml:space': text.includes('  ') ? 'preserve' : undefined,
    ...(isStroke && penOf(look.strokeWidth * scale || view.hairline, look.strokeJoin, look.strokeMiter)),
  };
  // Marks at the ends turn the punctuation there, and unlike `direction` they work in every reader.
  const content = escape(legal(isRtl ? `\u200f${text}\u200f` : text));
  return { name: 'text', attributes, content, isStroke, space };
}

function barShape(
  { mark, matrix: place, look }: PlacedMark,
  isStroke: boolean,
  matrix: MatrixLike,
  view: ExportView,
): ShapeElement {
  const { minX, minY, width, height } = mark.ink;
  const size = { halfWidth: width / 2, halfHeight: height / 2, rx: 0, ry: 0, cos: 1, sin: 0 };
  const pen = {
    strokeWidth: isStroke ? look.strokeWidth : FILLED,
    hasRoundJoin: look.strokeJoin === 'round',
  };
  const box = Object.assign(new PaintedBox(), { cx: minX + width / 2, cy: minY + height / 2 }, size, pen);
  return boxShape(box, new Matrix().multiply(matrix, place), view);
}
