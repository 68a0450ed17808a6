// Bits of `SceneNode.flags`.

/** Waiting in the scene's queue to update. */
export const QUEUED = 1;
/** Drawn, but no part of what its parent is measured as, such as a mask's picture. */
export const UNMEASURED = 2;
/** Not visible, or at fault. */
export const HIDDEN = 4;
export const DISPOSED = 8;
/** Has read its area's size, so must update when that changes. */
export const USES_AREA = 16;
/** Its own look or transform has changed since the last frame. */
export const CHANGED = 32;
/** Its list of children has changed since the last frame. */
export const CHILDREN_CHANGED = 64;
/** Its box in its parent's spatial index is out of date. */
export const INDEX_STALE = 128;
/** Its list of children must be gathered again. */
export const REGATHER = 256;
/** Drawn but never hit, as while it leaves. */
export const INERT = 512;
/** Its `position` has changed since the last frame. Without `CHANGED`, nothing else has. */
export const MOVED = 1024;

export const ANY_CHANGE = CHANGED | CHILDREN_CHANGED | MOVED;
