// The parts of PixiJS that tests make textures with, from the copy that the library uses.
export { ImageSource, Rectangle, Spritesheet, Texture } from 'pixi.js';
