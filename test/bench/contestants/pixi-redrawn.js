// Each Graphics has its own geometry, drawn again when it changes: what PixiJS needs for any change of
// shape that a scale cannot give, such as a new size with the same corner radius or stroke width.
import { Graphics } from 'pixi.js';
import { enter } from '../page/trial.js';
import { COLORS } from '../workloads/common.js';
import { opener, outline, primitiveScenes } from './pixi-scenes.js';

const redraw = (node, { kind, size, color }) => outline(node.clear(), kind, size).fill(COLORS[color]);

enter({ open: opener(true), scenes: primitiveScenes(() => () => new Graphics(), redraw) });
