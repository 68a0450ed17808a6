import { enter } from '../page/trial.js';
import { graphicsScenes, opener } from './pixi-scenes.js';

enter({ open: opener(true), scenes: graphicsScenes });
