// SmoothGraphics smooths edges in its shader, and so spares a software GPU the multisampling.
import { SmoothGraphics } from 'pixi.js';
import { enter } from '../page/trial.js';
import { graphicsScenes, opener } from './pixi-scenes.js';

enter({ open: opener(false), scenes: graphicsScenes(SmoothGraphics) });
