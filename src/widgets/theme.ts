import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { ColorLike } from '../color/parse-color.js';
import { useControl } from '../input/stated.js';
import { Layer } from '../nodes/layer.js';
import { stableComponent } from '../nodes/stable-component.js';
import { createContext, useContext } from '../scene/context.js';
import type { Child, Prop } from '../scene/description.js';
import { readProp } from '../scene/read-prop.js';
import { given } from './props.js';

/** The props of `WidgetTheme`. What is left out is inherited. */
export interface WidgetThemeProps {
  /** Buttons, ticked boxes and the filled part of tracks. */
  accentColor?: Prop<ColorLike>;
  /** Text and ticks on the accent. */
  contentColor?: Prop<ColorLike>;
  /** The empty part of tracks. */
  trackColor?: Prop<ColorLike>;
  /** Empty boxes, borders and scroll bars. */
  outlineColor?: Prop<ColorLike>;
  /** The background of fields, menus, dialogs and handles. Default white. */
  surfaceColor?: Prop<ColorLike>;
  /** Text and the caret on a surface. */
  textColor?: Prop<ColorLike>;
  /** Placeholders and hints on a surface. */
  mutedColor?: Prop<ColorLike>;
  /** Dims what is behind a dialog. */
  scrimColor?: Prop<ColorLike>;
  /** Of buttons, fields, menus and dialogs. Default 8. */
  cornerRadius?: Prop<number>;
  /** The part of the scene that it styles. */
  children?: Child;
}

type ColorName = Exclude<keyof WidgetThemeProps, 'cornerRadius' | 'children'>;
type Theme = Readonly<Record<ColorName, ColorLike>> & { readonly cornerRadius: number };

/** These show on light and dark pages alike. */
const DEFAULT_THEME: Theme = {
  accentColor: '#3b63e8',
  contentColor: 'white',
  trackColor: '#868ca455',
  outlineColor: '#7d839a',
  surfaceColor: 'white',
  textColor: '#1c2030',
  mutedColor: '#687089',
  scrimColor: '#0c0e1873',
  cornerRadius: 8,
};
const DISABLED_ALPHA = 0.4;

const ThemeContext = /* @__PURE__ */ createContext<ReadonlySignal<Theme> | null>(null);

/** A prop value that follows the nearest theme. */
export function themed<Name extends keyof Theme>(name: Name): () => Theme[Name] {
  return () => (useContext(ThemeContext)?.value ?? DEFAULT_THEME)[name];
}

/** The `alpha` of a widget's parts. */
export const fadeIfDisabled = (): number => (useControl()!.enabled.value ? 1 : DISABLED_ALPHA);

/** Fades a disabled widget as one picture, for parts that must not show through one another. */
export function fadedTogether(children: Child): Child {
  return () => (useControl()!.enabled.value ? children : Layer({ alpha: DISABLED_ALPHA, children }));
}

/** How strongly to tint a part that is pressed or hovered. */
export function emphasis(): number {
  const { pressed, highlighted } = useControl()!;
  return pressed.value ? 0.28 : highlighted.value ? 0.14 : 0;
}

/**
 * Sets the colours of the widgets inside it.
 *
 * @example
 * <WidgetTheme accentColor="seagreen" cornerRadius={16}><Button label="Save" /></WidgetTheme>
 */
export const WidgetTheme = /* @__PURE__ */ stableComponent<WidgetThemeProps>(
  function WidgetTheme(props, scope) {
    const outer = useContext(ThemeContext);
    const value = computed(() => {
      const own = Object.keys(DEFAULT_THEME).map((name) => [
        name,
        readProp(props.value[name as keyof Theme], scope),
      ]);
      return { ...(outer?.value ?? DEFAULT_THEME), ...given(Object.fromEntries(own) as Partial<Theme>) };
    });
    return ThemeContext.Provider({ value, children: () => props.value.children });
  },
);
