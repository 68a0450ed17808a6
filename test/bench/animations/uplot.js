// uPlot with nothing but its line: no axes, legend or cursor.
import UPlot from 'uplot';
import { enterLoop } from '../page/loop.js';
import { HEIGHT, WIDTH } from '../workloads/common.js';

/** As much of its style sheet as puts the canvas in the corner. */
const STYLE = '<style>.u-under, .u-over { position: absolute } canvas { display: block }</style>';

function show(host, scene, model) {
  document.head.insertAdjacentHTML('beforeend', STYLE);
  return { update: scene(host, model) };
}

const scenes = {
  longLine(host, model) {
    const hidden = { show: false };
    const options = {
      width: WIDTH,
      height: HEIGHT,
      padding: [0, 0, 0, 0],
      legend: hidden,
      cursor: hidden,
      axes: [hidden, hidden],
      scales: { x: { time: false }, y: { auto: false, range: [0, HEIGHT], dir: -1 } },
      series: [{}, { stroke: model.color, width: model.width, points: hidden }],
    };
    const plot = new UPlot(options, [model.xs, model.ys], host);
    // Without a batch it would draw in a microtask, which is not counted as its script.
    return () => plot.batch(() => plot.setScale('x', { min: model.from, max: model.from + model.span }));
  },
};

enterLoop({ show, scenes });
