/** How far an image has got. */
export type ImageStatus = 'loading' | 'loaded' | 'error';

/** What `loadImage` gives. It can stand wherever an image is taken. Reading its fields in a tracked function follows them. */
export interface ImageHandle {
  /** How far it has got. */
  readonly status: ImageStatus;
  /** Its natural width; 0 unless it is loaded. */
  readonly width: number;
  /** Its natural height; 0 unless it is loaded. */
  readonly height: number;
  /** Why it failed, or null. */
  readonly error: Error | null;
  /** Resolves once it is loaded, and rejects if it fails. */
  readonly ready: Promise<ImageHandle>;
  /** Reads a canvas or `ImageData` again after you change it, or requests a URL again, and redraws all that show it. */
  refresh(): void;
}
