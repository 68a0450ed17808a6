/* global field, log, stage */

/**
 * In the page, `field.mount(props, wrap)` shows a field whose text starts at (10, 8), on rows 30 tall. Its ink is
 * red, and only the caret and the selection reach the top of a row.
 */
export async function install() {
  if (window.field) return;
  const url = 'url(/node_modules/@fontsource/lato/files/lato-latin-400-normal.woff2)';
  document.fonts.add(await new FontFace('Lato', url).load());
  const style = { fontFamily: 'Lato, sans-serif', fontSize: 14, lineHeight: 30 };

  /** The stretches of a row of pixels that pass a test, as `[left, right]`. */
  function stretches(pixels, y, passes) {
    const found = [];
    for (let x = 0; x < pixels.width; x++) {
      if (!passes(...pixels.data.subarray((y * pixels.width + x) * 4).subarray(0, 4))) continue;
      if (found.at(-1)?.[1] === x) found.at(-1)[1]++;
      else found.push([x, x + 1]);
    }
    return found;
  }

  window.field = {
    async mount({ value = '', ...props } = {}, wrap = (child) => child) {
      field.value = ds.signal(value);
      field.selection = ds.signal(undefined);
      const child = ds.TextField({
        label: 'Name',
        width: 300,
        foreground: '#f00',
        stroke: null,
        ...style,
        value: field.value,
        selection: field.selection,
        onSubmit: (text) => log.push(`submit ${text}`),
        ...props,
      });
      // A caret does not blink under a manual clock.
      window.stage = await kit.mount(wrap(child), { width: 400, height: 300, clock: ds.manualClock() });
    },
    /** Where a text that starts a row ends. */
    xAfter: (text) => 10 + ds.measureText(text, style).width,
    caret() {
      const pixels = kit.pixels(stage);
      for (let y = 0; y < pixels.height - 24; y++) {
        const isRed = (r, g, b, a) => r > 250 && g < 5 && a > 250;
        const tall = stretches(pixels, y, isRed).find(([x]) =>
          [...Array(24).keys()].every((dy) =>
            isRed(...pixels.data.subarray(((y + dy) * pixels.width + x) * 4).subarray(0, 4)),
          ),
        );
        if (tall) return { x: tall[0] + 0.5, y };
      }
      return null;
    },
    highlights: (y = 9) => stretches(kit.pixels(stage), y, (r, g, b, a) => a === 255 && b > r + 30),
    underlines: (y = 37) => stretches(kit.pixels(stage), y, (r, g) => r > 250 && g < 5),
  };
}
