import {
  Box,
  Brush,
  ClipRect,
  Column,
  Path,
  RoundRect,
  Scale,
  Shape,
  Span,
  Text,
  type Child,
  type ReadonlySignal,
  type TextAlign,
} from 'drawscope';
import { theme } from '../../gallery/theme.js';

export const CARD_HEIGHT = 264;

const rainbow = () =>
  Brush.horizontalGradient([theme.coral.value, theme.pink.value, theme.violet.value, theme.accent.value], {
    relativeTo: 'shape',
  });

function Card({ title, children }: { title: string; children: Child }) {
  return (
    <Column weight={1} height={CARD_HEIGHT} padding={18} gap={12}>
      <RoundRect cornerRadius={14} fill={theme.raised} />
      <Text
        text={title.toUpperCase()}
        fontSize={11}
        fontWeight="bold"
        letterSpacing={1.4}
        fill={theme.muted}
      />
      {children}
    </Column>
  );
}

const share = (percent: ReadonlySignal<number>) => () => `${percent.value}%` as const;

export function Brushes() {
  const big = { fontSize: 58, fontWeight: 'bold', lineHeight: 1, softWrap: false } as const;
  return (
    <Card title="Fill, stroke and shadow">
      <Text {...big} text="Gradient" fill={rainbow} />
      <Text {...big} text="Outline" fill={null} stroke={rainbow} strokeWidth={1.5} />
      <Text {...big} text="Shadow" fill={theme.amber} shadow={{ color: '#0007', blur: 5, y: 4 }} />
    </Card>
  );
}

export function Paragraph({
  align,
  percent,
}: {
  align: ReadonlySignal<TextAlign>;
  percent: ReadonlySignal<number>;
}) {
  return (
    <Card title="Wrapping and ellipsis">
      <Box width={share(percent)}>
        <Text textAlign={align} lineHeight={1.5} maxLines={8} overflow="ellipsis">
          A line is filled with as many words as fit, and breaks after a space, a well-placed hyphen or a
          dash. Each word is shaped once and kept, so narrowing the column only moves them about. When the box
          runs out of room, the last line that fits ends in an ellipsis, and whatever would have followed it
          is left for screen readers alone to find. They are given every word, down to the very last.
        </Text>
      </Box>
    </Card>
  );
}

export function Spans() {
  return (
    <Card title="Spans">
      <Text fontSize={21} lineHeight={1.45}>
        One text can be <Span fontWeight="bold">bold</Span>, <Span fontStyle="italic">italic</Span>,{' '}
        <Span decoration="underline" fill={theme.accent}>
          underlined
        </Span>
        ,{' '}
        <Span decoration="lineThrough" fill={theme.muted}>
          struck out
        </Span>
        ,{' '}
        <Span letterSpacing={4} fill={theme.green}>
          spaced
        </Span>{' '}
        or{' '}
        <Span fontSize={40} lineHeight={1} fontWeight="bold" fill={theme.coral}>
          large
        </Span>
        , with emoji 🎨 🌍 👩🏽‍🚀 in colours of their own.
      </Text>
    </Card>
  );
}

export function Scripts({ percent }: { percent: ReadonlySignal<number> }) {
  const style = {
    fontSize: 17,
    lineHeight: 1.5,
    maxLines: 2,
    overflow: 'ellipsis',
  } as const;
  return (
    <Card title="Scripts and directions">
      <Column width={share(percent)} gap={16}>
        <Text {...style}>
          مر<Span fill={theme.coral}>حب</Span>ا بالعالم، هذا نص عربي مع{' '}
          <Span fill={theme.teal}>English words</Span> ورقم 2024 في وسطه.
        </Text>
        <Text {...style} text="句読点は、行頭に来ません。「かぎ括弧」も正しく折り返します。" />
        <Text {...style} text="ภาษาไทยเขียนติดกันโดยไม่เว้นวรรค แต่ตัดบรรทัดได้ถูกต้องตามคำ" />
      </Column>
    </Card>
  );
}

const RING = Path.parse('M100 176A76 76 0 1 1 100 24A76 76 0 1 1 100 176z');

export function OnAPath({ offset }: { offset: ReadonlySignal<number> }) {
  return (
    <Card title="Along a path">
      <Box width={200} height={200} alignSelf="center">
        <Shape path={RING} stroke={theme.line} strokeWidth={2} />
        <Text
          path={RING}
          horizontalOffset={offset}
          verticalOffset={-7}
          textAlign="center"
          fontSize={19}
          fontWeight="bold"
          letterSpacing={1}
          fill={rainbow}
        >
          Every letter stands on its own tangent
        </Text>
        <Text text="&" x={100} y={100} anchor="center" fontSize={84} fontStyle="italic" />
      </Box>
    </Card>
  );
}

export function Zoom({ scale }: { scale: ReadonlySignal<number> }) {
  return (
    <Card title="Sharp at any zoom">
      <ClipRect>
        <Box width="fill" weight={1} alignment="center">
          <Scale x={scale}>
            <Text textAlign="center" fontSize={6}>
              Set at{'\n'}
              <Span fontWeight="bold" fill={theme.accent}>
                six pixels
              </Span>
              {'\n'}and magnified
            </Text>
          </Scale>
        </Box>
      </ClipRect>
      <Text fontSize={13} fill={theme.muted}>
        × {() => scale.value.toFixed(1)}
      </Text>
    </Card>
  );
}
