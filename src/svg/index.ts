export type { SvgDocument } from './document.js';
export { loadSvg, type LoadSvgOptions } from './load-svg.js';
export { parseSvg, type ParseSvgOptions } from './parse-svg.js';
export type { SvgPart, SvgParts } from './parts.js';
export { Svg, type SvgProps } from './svg.js';
export { toSvg, type ToSvgOptions } from './to-svg.js';
export { SvgSyntaxError } from './xml/element.js';
