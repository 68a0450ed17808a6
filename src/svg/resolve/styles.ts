// Works out the value of every property for an element.
import { show } from '../../base/check.js';
import { Cascade, type Declaration } from '../css/cascade.js';
import { Substitution, type Variables } from '../css/variables.js';
import { INHERITED_PROPS, PLAIN, type InheritedProp, type SvgColor } from '../tree.js';
import { lengthInPixels } from '../values/numbers.js';
import type { Warnings } from '../warnings.js';
import type { XmlElement } from '../xml/element.js';
import { PROPERTIES, type Property, type PropertyName, type PropertyValues } from './properties.js';

interface Derived {
  /** In pixels. */
  fontSize: number;
  fontWeight: number;
  variables: Variables | null;
  ownProps: readonly InheritedProp[];
  /** Whether any property that is not inherited may differ from its initial value. */
  hasOwnValues: boolean;
}

type Draft = PropertyValues & Derived;
export type SvgStyle = Readonly<Draft>;

/** Browsers take these from CSS alone. */
const NO_ATTRIBUTE = new Set(['mix-blend-mode', 'isolation', 'background-color', 'transform-box']);
/** Attributes that CSS can set too. */
const GEOMETRY = new Set(['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry']);
const SHAPES_WITH_GEOMETRY = new Set(['rect', 'circle', 'ellipse', 'image']);
const VIEWPORTS = new Set(['svg', 'symbol', 'marker']);
const UNSUPPORTED = new Set([
  'animation',
  'animation-name',
  'backdrop-filter',
  'text-shadow',
  'shape-inside',
  'inline-size',
  'rotate',
  'scale',
  'translate',
]);

const PROPERTIES_BY_NAME = new Map<string, Property<unknown>>(Object.entries(PROPERTIES));
const PROPS_BY_PROPERTY = new Map(
  Object.entries(INHERITED_PROPS).map(([prop, name]) => [name as string, prop as InheritedProp]),
);
const OWN_PROPERTIES = [...PROPERTIES_BY_NAME].filter(([, { isInherited }]) => !isInherited);
const INITIAL_DERIVED: Derived = {
  fontSize: 16,
  fontWeight: 400,
  variables: null,
  ownProps: [],
  hasOwnValues: false,
};
const INITIAL_STYLE = Object.fromEntries([
  ...Object.entries(INITIAL_DERIVED),
  ...Array.from(PROPERTIES_BY_NAME, ([name, { initial }]) => [name, initial]),
]) as SvgStyle;

export class Styles {
  /** What each text means for each property, since files repeat a few values many times. */
  readonly #values = new Map<Property<unknown>, Map<string, unknown>>();
  readonly #inPlace = new Map<XmlElement, SvgStyle>();
  readonly #substitution = new Substitution();
  readonly #cascade: Cascade;

  constructor(
    sheets: readonly XmlElement[],
    private readonly warnings: Warnings,
  ) {
    this.#cascade = new Cascade(sheets, warnings);
  }

  /** The style of the outermost element as the file gives it. */
  ofRoot(root: XmlElement): SvgStyle {
    return this.compute(root, INITIAL_STYLE);
  }

  /** The style of an element where it is written, rather than where a `use` shows it. */
  inPlace(element: XmlElement): SvgStyle {
    let style = this.#inPlace.get(element);
    if (style) return style;
    // The root's colour is left open, for the node's `color` to override.
    style = element.parent
      ? this.compute(element, this.inPlace(element.parent))
      : { ...this.ofRoot(element), color: 'currentColor' };
    this.#inPlace.set(element, style);
    return style;
  }

  compute(element: XmlElement, parent: SvgStyle): SvgStyle {
    const style: Draft = { ...parent };
    style.ownProps = PLAIN.ownProps;
    style.hasOwnValues = false;
    if (parent.hasOwnValues)
      for (const [name, { initial }] of OWN_PROPERTIES) put(style, name as PropertyName, initial);

    if (element.parent && VIEWPORTS.has(element.name))
      this.#declare(style, parent, element, 'overflow', 'hidden');

    const declarations = this.#cascade.declarationsOf(element);
    style.variables = variablesIn(declarations, parent.variables);
    const { attributes } = element;
    for (const name in attributes) {
      if (name === 'xml:space') style['white-space'] = attributes[name] === 'preserve';
      else if (PROPERTIES_BY_NAME.has(name) && !NO_ATTRIBUTE.has(name))
        this.#declare(style, parent, element, name as PropertyName, attributes[name]!.trim());
    }
    for (const { name, value } of declarations) {
      if (PROPERTIES_BY_NAME.has(name)) this.#declare(style, parent, element, name as PropertyName, value);
      else if (GEOMETRY.has(name) && SHAPES_WITH_GEOMETRY.has(element.name))
        attributes[name] = this.#substitution.apply(value, style.variables) ?? undefined;
      else if (UNSUPPORTED.has(name) && !/^(none|0)$/.test(value))
        this.warnings.add(`The property ${name} is not supported`, element);
    }
    return style;
  }

  #declare(style: Draft, parent: SvgStyle, element: XmlElement, name: PropertyName, given: string): void {
    const property = PROPERTIES_BY_NAME.get(name)!;
    const text = this.#substitution.apply(given, style.variables) ?? 'unset';
    const inherits =
      text === 'inherit' ||
      (property.isInherited && (text === 'unset' || text === 'revert')) ||
      (name === 'color' && text.toLowerCase() === 'currentcolor');
    const value = inherits ? parent[name] : this.#read(property, text);
    if (value === undefined) {
      if (text) this.warnings.add(`${name}: ${show(text)} is not supported, and is ignored`, element);
      return;
    }
    put(style, name, value);
    style.hasOwnValues ||= !property.isInherited;

    const prop = PROPS_BY_PROPERTY.get(name);
    if (prop)
      style.ownProps = [...style.ownProps.filter((other) => other !== prop), ...(inherits ? [] : [prop])];
    else if (name === 'font-size')
      style.fontSize = inherits
        ? parent.fontSize
        : lengthInPixels(style[name], parent.fontSize, parent.fontSize);
    else if (name === 'font-weight')
      style.fontWeight = inherits ? parent.fontWeight : weightOf(style[name], parent.fontWeight);
  }

  #read(property: Property<unknown>, text: string): unknown {
    if (text === 'initial' || text === 'unset' || text === 'revert') return property.initial;
    let known = this.#values.get(property);
    if (!known) this.#values.set(property, (known = new Map()));
    let value = known.get(text);
    if (value === undefined && !known.has(text)) known.set(text, (value = property.read(text)));
    return value;
  }
}

function put(style: Draft, name: PropertyName, value: unknown): void {
  (style as Record<PropertyName, unknown>)[name] = value;
}

function variablesIn(declarations: readonly Declaration[], outer: Variables | null): Variables | null {
  let own: Map<string, string> | undefined;
  for (const { name, value } of declarations) if (name.startsWith('--')) (own ??= new Map()).set(name, value);
  return own ? { own, outer } : outer;
}

function weightOf(weight: SvgStyle['font-weight'], outer: number): number {
  if (weight === 'bolder') return outer < 350 ? 400 : outer < 550 ? 700 : 900;
  if (weight === 'lighter') return outer < 550 ? 100 : outer < 750 ? 400 : 700;
  return weight;
}

/** A colour, with `currentColor` worked out if the file says what that is. */
export function colorIn(style: SvgStyle, color: SvgColor): SvgColor {
  return color === 'currentColor' ? style.color : color;
}
