import { Extent } from '../../geometry/extent.js';
import { scaling } from '../../geometry/matrix.js';
import { Group } from '../../nodes/group.js';
import type { PaintProps } from '../../nodes/paint-props.js';
import type { Child } from '../../scene/description.js';
import { measureText } from '../../text/measure-text.js';
import { Text, type TextProps } from '../../text/text.js';
import { layOutText, type MeasureRun, type PlacedRun } from '../text-layout.js';
import type { SvgText, TextSpan } from '../tree.js';
import { product, rotation, translation } from '../values/transform.js';
import { partOf, type ShowContext } from './context.js';
import { paint, type PaintTarget } from './painting.js';
import { contextInside, placePart } from './parts.js';
import { together, transformed } from './regions.js';
import { asPath } from './shapes.js';

/** So that no `DefaultTextStyle` around the node reaches into the file. */
const ONE_PLAIN_LINE = { softWrap: false, overflow: 'visible', textAlign: 'left', shadow: null } as const;

/** A line drops the spaces at its ends, which SVG keeps. */
const withHardSpaces = (text: string): string => text.replace(/^ | $/g, '\u00a0');

export const measureRun: MeasureRun = (text, font) =>
  measureText(withHardSpaces(text), { ...ONE_PLAIN_LINE, ...font }).width;

function draw({ run, chunk, x, y, spacing, stretch }: PlacedRun, props: PaintProps): Child {
  const { font } = run.span;
  const { id, visible, alpha, fill = null, stroke = null, strokeWidth, strokeJoin, strokeMiter } = props;
  const shared: TextProps = {
    ...ONE_PLAIN_LINE,
    ...font,
    ...{ id, visible, alpha, fill, stroke, strokeWidth, strokeJoin, strokeMiter },
    letterSpacing: font.letterSpacing + spacing,
    direction: chunk.direction,
    text: withHardSpaces(run.text),
  };
  if (chunk.path)
    return Text({ ...shared, path: asPath(chunk.path), horizontalOffset: x, verticalOffset: y });
  const label = Text({ ...shared, x, y, anchor: 'baselineLeft' });
  if (!run.rotation && stretch === 1) return label;
  return transformed(
    product(translation(x, y), rotation(run.rotation), scaling(stretch, 1), translation(-x, -y)),
    label,
  );
}

function describeRun(text: SvgText, placed: PlacedRun, outermost: ShowContext): Child {
  const { span } = placed.run;
  const { painting, font } = span;
  if (!painting || !font.fontSize) return null;
  const box = (): Extent => outermost.showing.boxes.of(text);
  const figure: PaintTarget = {
    draw: (props) => draw(placed, props),
    box,
    reach: () => new Extent().copy(box()).grow(font.fontSize / 2 + painting.strokeWidth),
  };
  const spans: TextSpan[] = [];
  for (let outer: TextSpan | null = span; outer; outer = outer.outer) spans.push(outer);
  const context = spans.reduceRight((outer, inner) => contextInside(inner, outer), outermost);
  let content = together(paint(figure, painting, context));
  if (span.opacity < 1) content = Group({ alpha: span.opacity, children: content });

  const middle = { x: placed.x + placed.width / 2, y: placed.y - font.fontSize / 3 };
  for (const outer of spans) {
    const part = partOf(outer, context);
    if (part)
      content = placePart(
        outer.id!,
        part,
        () => middle,
        Group({ alpha: part.alpha, children: content }),
        context,
      );
  }
  return content;
}

export function describeText(text: SvgText, context: ShowContext): Child[] {
  const runs = layOutText(text, context.showing.boxes.measure);
  context.showing.count += runs.length;
  return runs.map((placed) => describeRun(text, placed, context));
}
