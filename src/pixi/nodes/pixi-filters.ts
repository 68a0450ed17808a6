import type { Filter } from 'pixi.js';
import { onCleanup } from '../../reactive/lifecycle.js';
import type { Scope } from '../../scene/area.js';
import { component, type Prop } from '../../scene/description.js';
import { defineScope, type ScopeProps } from '../../scene/kind.js';
import { boolean, refuse } from '../../scene/readers.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { drawnLayer, keepFramesComing } from './drawn-layer.js';
import { paddingOf } from './object-figure.js';

/** The props of `PixiFilters`. */
export interface PixiFiltersProps extends ScopeProps {
  /** Applied in order. They stay yours to destroy. A function may set their uniforms from signals, and return them. */
  filters: Prop<Filter | readonly Filter[] | null>;
  /** Whether the stage keeps drawing frames, for filters that you change by hand on every tick. Default false. */
  animated?: Prop<boolean>;
}

interface FiltersValues {
  readonly filters: readonly Filter[];
  readonly animated: boolean;
}

interface FiltersState {
  stopFrames: (() => void) | null;
  /** The drawing code's own. */
  drawn: { dispose(): void } | null;
}

export type FiltersNode = ScopeNode<FiltersValues, FiltersState>;

function readFilters(value: unknown): Filter[] {
  const filters = [value ?? []].flat() as Filter[];
  const isFilter = (filter: Filter | null): boolean =>
    typeof filter?.apply === 'function' && 'padding' in filter;
  return filters.every(isFilter) ? filters : refuse('a PixiJS filter, or an array of them');
}

const FiltersScope = /* @__PURE__ */ defineScope<PixiFiltersProps, FiltersValues, FiltersState>({
  name: 'PixiFilters',
  defaults: { filters: [], animated: false },
  readers: { filters: readFilters, animated: boolean },
  setUp(node) {
    const state: FiltersState = { stopFrames: null, drawn: null };
    onCleanup(() => {
      keepFramesComing(node, false, state);
      state.drawn?.dispose();
    });
    return state;
  },
  update({ filters, animated, visible }: FiltersValues & { visible?: boolean }, node) {
    keepFramesComing(node, animated && visible === true, node.state);
    node.layer = filters.length ? drawnLayer(node, 'drawFiltered', paddingOf(filters)) : null;
  },
});

/**
 * Runs PixiJS filters over its children, at the device's resolution.
 *
 * @example
 * const blur = new BlurFilter();
 * <PixiFilters filters={() => Object.assign(blur, { strength: strength.value })}><Circle /></PixiFilters>
 */
export const PixiFilters = /* @__PURE__ */ component((props: PixiFiltersProps) => {
  const { filters } = props;
  if (typeof filters !== 'function') return FiltersScope(props);
  // A new array says that something has changed, even if the filter is the same one.
  return FiltersScope({ ...props, filters: (scope: Scope) => [filters(scope) ?? []].flat() });
});
