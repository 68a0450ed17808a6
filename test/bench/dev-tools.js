const TOP_FUNCTIONS = 25;

const totalSize = (node) => node.children.reduce((sum, child) => sum + totalSize(child), node.selfSize);

/** The functions with the most time of their own, each with the module that the bundle says it is from. */
function summarize({ nodes, samples, timeDeltas }, script) {
  const lines = script.split('\n');
  const moduleAt = (line) =>
    lines.slice(0, line + 1).findLast((text) => /^\s*(\/\/ |")\S+\.m?[jt]s\b/.test(text));
  const frames = new Map(nodes.map((node) => [node.id, node.callFrame]));
  const totals = new Map();
  samples.forEach((id, i) => {
    const frame = frames.get(id);
    const key = `${frame.functionName}:${frame.lineNumber}`;
    if (!totals.has(key)) totals.set(key, { ...frame, time: 0 });
    totals.get(key).time += (timeDeltas[i + 1] ?? 0) / 1000;
  });
  // Waiting for the GPU is not script.
  const busy = [...totals.values()].filter(
    ({ functionName }) => !/^(\(idle\)|readPixels)$/.test(functionName),
  );
  const total = busy.reduce((sum, { time }) => sum + time, 0);
  return busy
    .sort((a, b) => b.time - a.time)
    .slice(0, TOP_FUNCTIONS)
    .map(({ functionName, lineNumber, url, time }) => {
      const module = url
        ? moduleAt(lineNumber)
            ?.match(/[^\s"]+\.m?[jt]s/)[0]
            .replace(/.*node_modules\//, '')
        : '';
      const share = ((100 * time) / total).toFixed(1);
      return `${time.toFixed(1).padStart(9)} ms ${share.padStart(5)}%  ${functionName || '(anonymous)'}  ${module ?? ''}`;
    });
}

/** Gives a page `window.devTools(command)`. Returns an array that receives the lines of its profile. */
export async function exposeDevTools(page, script) {
  const session = await page.context().newCDPSession(page);
  const profileLines = [];
  const commands = {
    async startProfile() {
      await session.send('Profiler.enable');
      await session.send('Profiler.setSamplingInterval', { interval: 200 });
      await session.send('Profiler.start');
    },
    async stopProfile() {
      profileLines.push(...summarize((await session.send('Profiler.stop')).profile, script));
    },
    async startCounting() {
      await session.send('HeapProfiler.startSampling', {
        samplingInterval: 256,
        includeObjectsCollectedByMajorGC: true,
        includeObjectsCollectedByMinorGC: true,
      });
    },
    async stopCounting() {
      // Only what `draw` allocated, and not the messages that carry these commands.
      const inDraw = (node) =>
        node.callFrame.functionName === 'draw'
          ? totalSize(node)
          : node.children.reduce((sum, child) => sum + inDraw(child), 0);
      return inDraw((await session.send('HeapProfiler.stopSampling')).profile.head);
    },
  };
  await page.exposeFunction('devTools', (name) => commands[name]());
  return profileLines;
}
