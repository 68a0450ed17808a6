// Each scene written by hand for a 2D canvas: paths that stay are kept as `Path2D`, and what is out of sight is skipped.
import { enterLoop } from '../page/loop.js';
import { HEIGHT, WIDTH } from '../workloads/common.js';
import { baselineOf, FONT } from '../workloads/text.js';
import { isInView, traceBlob, traceSeries } from './tracing.js';

/** A scene returns the function that draws it. */
function show(host, scene, model) {
  const ratio = devicePixelRatio;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: WIDTH * ratio,
    height: HEIGHT * ratio,
    style: `display: block; width: ${WIDTH}px`,
  });
  const context = host.appendChild(canvas).getContext('2d');
  const draw = scene(context, model);
  const update = () => {
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, WIDTH, HEIGHT);
    draw();
  };
  update();
  return { update };
}

function fillCircle(context, x, y, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

const scenes = {
  paths(context, model) {
    const paths = model.shapes.map(({ path, x, y, scale }) => {
      if (scale === 1) return new Path2D(path);
      const placed = new Path2D();
      placed.addPath(new Path2D(path), { a: scale, d: scale, e: x, f: y });
      return placed;
    });
    context.strokeStyle = 'white';
    return () => {
      const { camera, markerStyle } = model;
      context.transform(camera.scale, 0, 0, camera.scale, camera.x, camera.y);
      // Just under a device pixel, so that rounding never takes it off the browser's quick route for hairlines.
      context.lineWidth = 0.999 / (camera.scale * devicePixelRatio);
      model.shapes.forEach(({ bounds, color }, i) => {
        if (!isInView(bounds, camera)) return;
        context.fillStyle = color;
        context.fill(paths[i]);
        if (model.hasBorders) context.stroke(paths[i]);
      });
      context.fillStyle = markerStyle.color;
      for (const { x, y } of model.markers) fillCircle(context, x, y, markerStyle.radius);
    };
  },

  table(context, model) {
    context.font = `${model.fontSize}px ${FONT}`;
    const baseline = baselineOf(model.fontSize);
    return () => {
      context.translate(0, -model.scroll);
      for (const row of model.rows) {
        if (!model.isInSight(row)) continue;
        context.fillStyle = row.color;
        context.fillRect(0, row.y, WIDTH, model.pitch);
        context.fillStyle = model.ink;
        for (const { text, x, y } of row.cells) context.fillText(text, x, row.y + y + baseline);
      }
    };
  },

  cards(context, model) {
    const { card, dot, shadow } = model;
    context.font = `${model.fontSize}px ${FONT}`;
    context.shadowBlur = shadow.shadowBlur * devicePixelRatio;
    context.shadowOffsetY = shadow.y * devicePixelRatio;
    const baseline = baselineOf(model.fontSize);
    const drawCard = ({ color, lines }, left, top) => {
      context.shadowColor = shadow.color;
      context.fillStyle = card.color;
      context.beginPath();
      context.roundRect(left, top, card.width, card.height, card.radius);
      context.fill();
      context.shadowColor = 'transparent';
      context.fillStyle = color;
      fillCircle(context, left + dot.x, top + dot.y, dot.radius);
      context.fillStyle = model.ink;
      for (const { text, x, y } of lines) context.fillText(text, left + x, top + y + baseline);
    };
    return () => {
      context.translate(0, -model.scroll);
      for (const row of model.rows)
        if (model.isInSight(row, shadow.shadowBlur))
          for (const item of row.cards) drawCard(item, item.x, row.y + item.y);
    };
  },

  spin(context, { items, scale, middle }) {
    const paths = items.map(({ path }) => new Path2D(path));
    const ratio = devicePixelRatio;
    return () =>
      items.forEach(({ x, y, degrees, color }, i) => {
        context.setTransform(scale * ratio, 0, 0, scale * ratio, x * ratio, y * ratio);
        context.rotate((degrees * Math.PI) / 180);
        context.translate(-middle, -middle);
        context.fillStyle = color;
        context.fill(paths[i]);
      });
  },

  blobs(context, { items, outline }) {
    Object.assign(context, { strokeStyle: outline.color, lineWidth: outline.width, miterLimit: 4 });
    return () => {
      for (const { curves, color } of items) {
        context.beginPath();
        traceBlob(context, curves);
        context.fillStyle = color;
        context.fill();
        context.stroke();
      }
    };
  },

  series(context, { items, step, width }) {
    Object.assign(context, { lineWidth: width, miterLimit: 4 });
    return () => {
      for (const { samples, color } of items) {
        context.beginPath();
        traceSeries(context, samples, step);
        context.strokeStyle = color;
        context.stroke();
      }
    };
  },

  circles: (context, model) => () => {
    for (const item of model.items) {
      context.fillStyle = item.color;
      fillCircle(context, model.xAt(item, model.seconds), model.yAt(item, model.seconds), item.radius);
    }
  },
};

enterLoop({ show, scenes });
