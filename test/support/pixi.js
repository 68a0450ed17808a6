// The parts of PixiJS that tests make textures with, from the copy that the library uses.
export { ImageSource, Spritesheet, Texture } from 'pixi.js';
