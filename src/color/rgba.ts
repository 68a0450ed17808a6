// Inside the library a colour is unpremultiplied sRGB in one signed 32-bit integer,
// r | g << 8 | b << 16 | a << 24, which is the byte order that the GPU reads.

function toByte(channel: number): number {
  // The extra millionth rounds up the halves that arithmetic has left at .4999….
  return channel > 0 ? (channel < 255 ? (channel + 0.500001) | 0 : 255) : 0;
}

/** Packs channels that all run from 0 to 255, rounding and clamping each. */
export function packRgba(red: number, green: number, blue: number, alpha: number): number {
  return toByte(red) | (toByte(green) << 8) | (toByte(blue) << 16) | (toByte(alpha) << 24);
}

/** Turns 0xAARRGGBB into the packed form, and the packed form back into it. */
export function swapRedAndBlue(color: number): number {
  return (color & 0xff00ff00) | ((color >> 16) & 0xff) | ((color & 0xff) << 16);
}

/** The same colour with another alpha, from 0 to 255. */
export function withAlphaByte(rgba: number, alpha: number): number {
  return (rgba & 0xffffff) | (toByte(alpha) << 24);
}
