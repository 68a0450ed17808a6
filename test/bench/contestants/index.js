/** By the name of each one's file, unless it has a `file`. `options` go to `mount`.
 * Ratios are to the best `peer`; a `reference` is only shown. */
export const CONTESTANTS = {
  drawscope: { title: 'drawscope', role: 'ours' },
  'drawscope-2d': { title: 'drawscope 2D', role: 'ours', file: 'drawscope', options: { renderer: 'canvas' } },
  canvas: { title: '2D canvas', role: 'peer' },
  pixi: { title: 'PixiJS', role: 'peer' },
  'pixi-redrawn': { title: 'PixiJS redrawn', role: 'peer' },
  konva: { title: 'Konva', role: 'peer' },
  leafer: { title: 'Leafer', role: 'peer' },
  'perfect-freehand': { title: 'perfect-freehand', role: 'peer' },
  uplot: { title: 'uPlot', role: 'peer' },
  'pixi-sprites': { title: 'PixiJS sprites', role: 'reference' },
  'pixi-react': { title: '@pixi/react', role: 'reference' },
};
