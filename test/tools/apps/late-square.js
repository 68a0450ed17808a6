import { PixiObject } from 'drawscope/pixi';
import { Graphics } from 'pixi.js';

export const square = PixiObject({ object: new Graphics().rect(0, 0, 10, 10).fill('lime') });
