import type { Extent } from '../../geometry/extent.js';

/** The picture that a stage wants. */
export interface FrameRequest {
  /** In device pixels. */
  readonly width: number;
  readonly height: number;
  /** Device pixels per unit of the stage. */
  readonly scale: number;
  /** A packed colour. */
  readonly background: number;
  /** Whether this frame is one of a quick run, and so may be a close likeness instead of exact. */
  readonly isMoving: boolean;
  /** When it is shown, in milliseconds. Only the time between frames means anything. */
  readonly time: number;
}

export interface BackendStats {
  readonly drawCalls: number;
  readonly textures: number;
  readonly buffers: number;
}

/** Is given part of a picture, and its offset from the picture's corner. */
export type PieceTaker = (pixels: ImageData, x: number, y: number) => void;

/** Draws one scene. This is all of a renderer that a stage sees. */
export interface Backend {
  /** The longest side, and the most pixels, that it can draw. */
  readonly maxSize: number;
  readonly maxArea: number;
  readonly stats: BackendStats;
  /** Takes the scene's changes and shows it. Returns whether the picture is exact. */
  draw(request: FrameRequest): boolean;
  /**
   * Draws the pixels in `whole` off screen, and hands them over piece by piece.
   * The stage must be drawn again afterwards.
   */
  read(whole: Extent, scale: number, background: number, take: PieceTaker): void;
  dispose(): void;
}
