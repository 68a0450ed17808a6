import { checkFinite, checkOneOf, checkOptions, reject } from '../../base/check.js';
import { checkSpec, type AnimationSpec } from '../specs/spec.js';
import { spring } from '../specs/spring.js';

/** How something looks when it is wholly out. Whatever is left out does not change. */
export interface Pose {
  /** Multiplied into each child, as on `Group`. */
  alpha?: number;
  /** An offset. */
  x?: number;
  /** An offset. */
  y?: number;
  /** About the middle of what it paints. */
  scale?: number;
  /** Degrees clockwise, about the middle of what it paints. */
  rotation?: number;
  /** Gives up its room in a `Row` or `Column` as it goes, so that its neighbours close in smoothly. */
  collapse?: boolean;
}

/** The options of `transition`. */
export interface TransitionOptions {
  /** Where things come from; null to have them simply appear. Default `{ alpha: 0 }`. */
  enter?: Pose | null;
  /** Where things go; null to have them simply vanish. Default: the same as `enter`. */
  exit?: Pose | null;
  /** Default `spring({ stiffness: 400 })`. */
  spec?: AnimationSpec;
  /** Default: the same as `spec`. */
  exitSpec?: AnimationSpec;
  /** In a `Row` or `Column`, glides things to their new places as the list changes: true for `spec`, or another spec. */
  move?: boolean | AnimationSpec;
  /** Whether what is there from the start enters too. Default false. */
  appear?: boolean;
}

export interface TransitionSettings {
  readonly enter: Required<Pose> | null;
  readonly exit: Required<Pose> | null;
  readonly spec: AnimationSpec;
  readonly exitSpec: AnimationSpec;
  readonly move: AnimationSpec | null;
  readonly appear: boolean;
}

const WHERE = 'transition';

export const AT_REST: Required<Pose> = { alpha: 1, x: 0, y: 0, scale: 1, rotation: 0, collapse: false };

function poseOf(name: string, given: Pose | null): Required<Pose> | null {
  if (given === null) return null;
  if (typeof given !== 'object') reject(WHERE, name, 'an object such as { alpha: 0 }, or null', given);
  const pose: Record<string, unknown> = { ...AT_REST };
  for (const [field, value] of Object.entries(given)) {
    checkOneOf(WHERE, `each key of ${name}`, field, Object.keys(AT_REST));
    if (value !== undefined)
      pose[field] = field === 'collapse' ? Boolean(value) : checkFinite(WHERE, `${name}.${field}`, value);
  }
  return pose as Required<Pose>;
}

export function settingsOf(options: TransitionOptions): TransitionSettings {
  checkOptions(WHERE, options, ['enter', 'exit', 'spec', 'exitSpec', 'move', 'appear']);
  const {
    enter = { alpha: 0 },
    exit = enter,
    spec = spring({ stiffness: 400 }),
    exitSpec = spec,
    move,
    appear,
  } = options;
  return {
    enter: poseOf('enter', enter),
    exit: poseOf('exit', exit),
    spec: checkSpec(WHERE, spec),
    exitSpec: checkSpec(WHERE, exitSpec),
    move: move ? checkSpec(WHERE, move === true ? spec : move) : null,
    appear: Boolean(appear),
  };
}
