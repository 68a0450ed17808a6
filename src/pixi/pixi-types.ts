// The types of PixiJS that the floors above name.
export type { Container, Renderer, WebGLRenderer } from 'pixi.js';
