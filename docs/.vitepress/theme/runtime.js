// Importing this lazily, rather than all of `drawscope`, keeps unused nodes out of every page.
export { createElement, mount } from 'drawscope';
