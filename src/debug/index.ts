// drawscope/debug: an overlay that shows what a stage holds and does.
export { inspect, type InspectOptions } from './inspect.js';
