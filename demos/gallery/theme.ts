// The colours and font that the gallery and its demos share. Each colour is a signal, so it can be a prop.
import { computed, signal, type ReadonlySignal } from 'drawscope';

/** Light, then dark. */
const COLORS = {
  /** The page around the frame. */
  page: ['#f3f4f8', '#0e1016'],
  /** What a demo is drawn on. */
  surface: ['#ffffff', '#171a23'],
  /** Cards and buttons on the surface. */
  raised: ['#eceef5', '#252a38'],
  line: ['#d7dae6', '#353b4d'],
  text: ['#1a1d2b', '#eceef6'],
  muted: ['#5a6076', '#a0a7bd'],
  accent: ['#4353dc', '#8f9cff'],
  onAccent: ['#ffffff', '#10132b'],
  coral: ['#ee5d40', '#ff8469'],
  amber: ['#eda211', '#ffc14d'],
  green: ['#2fa568', '#58d093'],
  teal: ['#109eb3', '#45cbe0'],
  violet: ['#9253e0', '#bb8cff'],
  pink: ['#e04a94', '#ff7fbd'],
};

const query = matchMedia('(prefers-color-scheme: dark)');

/** Follows the system's setting. */
export const isDark = signal(query.matches);
query.addEventListener('change', () => (isDark.value = query.matches));

/** A value that follows the theme. */
export function themed<T>(light: T, dark: T): ReadonlySignal<T> {
  return computed(() => (isDark.value ? dark : light));
}

/** Also in CSS, as `var(--accent)` and so on. */
export const theme = Object.fromEntries(
  Object.entries(COLORS).map(([name, [light, dark]]) => [name, themed(light, dark)]),
) as Record<keyof typeof COLORS, ReadonlySignal<string>>;

/** Hues that tell things apart. */
export const palette = [
  theme.accent,
  theme.teal,
  theme.green,
  theme.amber,
  theme.coral,
  theme.pink,
  theme.violet,
];

/** Loaded in regular, italic and bold before a demo starts. */
export const FONT = 'Lato';
