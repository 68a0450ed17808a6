// Tests that count what the GPU does. They are skipped on the 2D back end.
export const WEBGL_ONLY = [
  /in one call/,
  /one draw call/,
  /use no texture/,
  // The 2D back end keeps every layer's picture, so one without `cache` is no slower.
  /picture is reused/,
  /above its cap/,
];
