import { Color } from 'drawscope';
import { BrushTip, InkBrush, InkStroke, StockBrushes } from 'drawscope/ink';

/** Mid tones, which read on light and dark alike. */
export const COLORS = {
  Blue: '#5b6cf0',
  Teal: '#14a5ba',
  Green: '#35b273',
  Amber: '#f2ac1e',
  Coral: '#f0643f',
  Slate: '#737b94',
};

const NIB = new BrushTip({ scaleY: 0.16, cornerRounding: 0.5, rotation: -40 });

export const BRUSHES = {
  Pen: (color: string, size: number) => StockBrushes.pressurePen({ color, size }),
  Marker: (color: string, size: number) => StockBrushes.marker({ color, size: size * 1.5 }),
  Highlighter: (color: string, size: number) =>
    StockBrushes.highlighter({ color: Color.from(color).withAlpha(0.35), size: size * 6 }),
  Dashes: (color: string, size: number) => StockBrushes.dashedLine({ color, size }),
  Calligraphy: (color: string, size: number) =>
    new InkBrush({
      color,
      size: size * 4,
      tip: NIB,
      behaviors: [{ source: 'pressure', toolTypes: ['stylus'], damping: 20, target: 'size', to: [0.5, 1.4] }],
    }),
};

function trace(brush: InkBrush, at: (t: number) => [x: number, y: number]) {
  const inputs = Array.from({ length: 161 }, (_, i) => {
    const [x, y] = at(i / 160);
    return { x, y, time: i * 8, toolType: 'stylus', pressure: 0.7 + 0.3 * Math.sin(i / 6) } as const;
  });
  return InkStroke.from(brush, inputs);
}

/** Something to erase and move about, centred on the origin. */
export function doodle(): InkStroke[] {
  const { sin, cos, PI } = Math;
  const loops = (t: number) => t * 8 * PI;
  return [
    trace(BRUSHES.Highlighter(COLORS.Amber, 7), (t) => [-270 + 540 * t, -62 - 5 * sin(t * 5)]),
    trace(BRUSHES.Calligraphy(COLORS.Blue, 5), (t) => [
      -250 + 500 * t + 46 * sin(loops(t)),
      -100 + (70 - 35 * t) * cos(loops(t)),
    ]),
    trace(BRUSHES.Pen(COLORS.Coral, 5), (t) => [-190 + 68 * t * cos(t * 20), 110 + 68 * t * sin(t * 20)]),
    trace(BRUSHES.Dashes(COLORS.Slate, 4), (t) => [-95 + 200 * t, 115 - 34 * sin(t * 2 * PI)]),
    trace(BRUSHES.Marker(COLORS.Teal, 4), (t) => {
      const reach = 68 * cos(t * 5 * PI);
      return [195 + reach * sin(t * PI), 112 - reach * cos(t * PI)];
    }),
  ];
}
