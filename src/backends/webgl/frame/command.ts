import type { Extent } from '../../../geometry/extent.js';
import type { MatrixLike } from '../../../geometry/matrix.js';
import type { Projection } from '../../../geometry/projection.js';
import type { RoundedBox } from '../../../scene/scope-node.js';
import type { WebGlSurface } from '../memory/surfaces.js';
import type { DrawRange } from '../quads/draw-range.js';
import type { QuadBuffer } from '../quads/quad-buffer.js';

/** Where drawing goes. */
export interface DrawTarget {
  /** Null for the canvas. */
  readonly surface: WebGlSurface | null;
  /** The pixels that it stands for. */
  readonly extent: Extent;
  /** If given, the only pixels that are cleared and drawn. */
  readonly scissor?: Extent;
  /** If given, hears of each range that is drawn on it. */
  readonly onDraw?: (buffer: QuadBuffer, range: DrawRange, matrix: MatrixLike | Projection) => void;
  /** How many draws on it have used a blend mode. */
  blends: number;
  /** For clearing it; see `DrawCommand.box`. */
  box?: Extent;
}

/** The clips in force, in the target's pixels. Coverage is multiplied by all that are not null. */
export interface ClipState {
  readonly box: Extent | null;
  readonly corners: RoundedBox | null;
  readonly mask: WebGlSurface | null;
  /** The same for the shader: its features, and the uniforms from `uClipBox` on. */
  readonly features: number;
  readonly numbers: readonly number[];
}

export const NO_CLIP: ClipState = { box: null, corners: null, mask: null, features: 0, numbers: [] };

/** As many as a vector holds. */
export const MOST_JUMPS = 4;

/** One draw call's worth of quads. */
export interface DrawCommand {
  readonly target: DrawTarget;
  readonly range: DrawRange;
  readonly address: number;
  count: number;
  /** The numbers of up to `MOST_JUMPS` quads that do not follow the one before in the store. */
  readonly jumpsAt: number[];
  /** For each of those, what takes the place of `address` from there on. */
  readonly jumpsTo: number[];
  /** From the quads' coordinates to the target's pixels. */
  readonly matrix: MatrixLike | Projection;
  readonly alpha: number;
  readonly clip: ClipState;
  /** Whether it covers too few pixels for its shader's speed to matter. */
  isSmall: boolean;
  /** If known, the only pixels of the canvas that it can affect in the end. */
  box: Extent | undefined;
  readonly backdrop: Backdrop | null;
}

/** For a blend mode that the shader does: the part of the target to copy first, and where to. */
export interface Backdrop {
  readonly extent: Extent;
  readonly surface: WebGlSurface;
}

/** Drawing that the back end does in a way of its own, once the target is bound. */
export interface ForeignCommand {
  readonly target: DrawTarget;
  box?: Extent;
  run(encoder: unknown, renderer: unknown): void;
}

/** A target alone stands for clearing it. */
export type Command = DrawCommand | ForeignCommand | DrawTarget;
