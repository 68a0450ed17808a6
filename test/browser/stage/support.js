// What the tests of life in real pages share. Each function here runs in the page.

/** Adds `kit.busy`, `kit.shown` and `kit.until`. */
export function extendKit() {
  /** A scene with a bit of everything that holds resources. */
  kit.busy = ({ color = 'tomato', label = 'Hello', radius = 20, onClick } = {}) => [
    ds.Rect({ height: 20, fill: ds.Brush.horizontalGradient(['gold', 'teal']) }),
    ds.Text({ x: 4, y: 24, text: label, fontSize: 18 }),
    ds.Layer({ alpha: 0.5, cache: true, children: ds.Shape({ path: 'M5 60h40l-20 30z', fill: 'navy' }) }),
    ds.Control({
      role: 'button',
      label: 'Dot',
      onClick,
      children: ds.Circle({ cx: 100, cy: 70, radius, fill: color }),
    }),
  ];

  /** What a stage that shares a context is showing, without drawing it. */
  kit.shown = ({ canvas }) => kit.pixels({ canvas, flush() {} });

  kit.until = async (isDone) => {
    for (let frame = 0; !isDone(); frame++) {
      if (frame > 600) throw new Error(`It never came true that ${isDone}`);
      await kit.frames();
    }
  };
}
