/** How the open ends of a stroke are finished. */
export type StrokeCap = 'butt' | 'round' | 'square';

/** How the corners of a stroke are finished. */
export type StrokeJoin = 'miter' | 'round' | 'bevel';

export interface StrokeStyle {
  readonly width: number;
  readonly cap: StrokeCap;
  readonly join: StrokeJoin;
  /** The longest miter, as a multiple of the width. Sharper corners are bevelled. */
  readonly miter: number;
}
