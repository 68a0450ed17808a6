import { signal, type ReadonlySignal } from '@preact/signals-core';
import type { Point } from '../../geometry/point.js';
import { requireOwner, type Owner } from '../../reactive/owner.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { AnimatedSignal } from '../animated.js';
import { Mover } from '../mover.js';
import type { AnimationSpec } from '../specs/spec.js';
import { AT_REST, type TransitionSettings } from './options.js';

/** Nearer to 1 than this, a change of pose cannot be seen. */
const NEARLY_IN = 0.02;
const STILL: Point = { x: 0, y: 0 };

/** A value of a presence, which redraws its node as it moves. */
class MovingValue<T> extends Mover<T> {
  readonly signal: AnimatedSignal<T>;
  onEnd: (() => void) | null = null;

  constructor(
    private readonly presence: Presence,
    value: T,
  ) {
    super(presence.owner);
    this.signal = new AnimatedSignal(value);
  }

  go(from: T, to: T, spec: AnimationSpec): void {
    this.play(
      spec.plan({ where: 'transition', from, to, velocity: this.velocity }),
      spec,
      this.owner!.environment.clock,
    );
    this.write(from);
  }

  write(value: T): void {
    if (this.owner!.isDisposed) return this.stop();
    this.presence.node?.refresh();
    this.signal.write(value);
  }

  protected override ended(): void {
    this.onEnd?.();
  }
}

/** How far in one item of a `For`, or one branch of a `Show`, is. */
export class Presence {
  node: ScopeNode | null = null;
  isLeaving = false;
  pose = AT_REST;
  /** From 0, when out, to 1. */
  readonly progress: MovingValue<number>;
  /** From its place in a layout to where it is drawn. */
  readonly offset: MovingValue<Point>;

  constructor(
    readonly owner: Owner,
    public settings: TransitionSettings,
  ) {
    this.progress = new MovingValue(this, 1);
    this.offset = new MovingValue(this, STILL);
    (owner.contexts ??= new Map()).set(Presence, this);
  }

  static of(owner: Owner): Presence | undefined {
    return owner.contexts?.get(Presence) as Presence | undefined;
  }

  enter(): void {
    const { enter, spec } = this.settings;
    if (!enter) return;
    this.pose = enter;
    this.progress.go(0, 1, spec);
  }

  leave(onGone: () => void): void {
    const now = this.progress.signal.peek();
    // One that is still on its way in goes back the way it came.
    if (Math.abs(1 - now) < NEARLY_IN) this.pose = this.settings.exit!;
    this.isLeaving = true;
    this.progress.onEnd = onGone;
    this.progress.go(now, 0, this.settings.exitSpec);
  }

  comeBack(): void {
    this.isLeaving = false;
    this.progress.onEnd = null;
    this.progress.go(this.progress.signal.peek(), 1, this.settings.spec);
  }

  /** Keeps it where it was when its place moves, then lets it glide there. */
  glide(dx: number, dy: number): void {
    const { x, y } = this.offset.signal.peek();
    if (this.settings.move) this.offset.go({ x: x - dx, y: y - dy }, STILL, this.settings.move);
  }
}

/**
 * How far in the nearest item or branch with a `transition` is: 0 when out and 1 when in, or always 1 if
 * there is none. A bouncy spring overshoots. Use it for effects that a `Pose` lacks.
 *
 * @example
 * const Bar = () => { const presence = usePresence(); return <Rect width={() => 200 * presence.value} height={16} />; };
 */
export function usePresence(): ReadonlySignal<number> {
  for (let owner: Owner | null = requireOwner('usePresence'); owner; owner = owner.parent) {
    const presence = Presence.of(owner);
    if (presence) return presence.progress.signal;
  }
  return signal(1);
}
