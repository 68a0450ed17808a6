const TOP_FUNCTIONS = 25;
/** Waiting for the GPU and making a workload's data are not the contestant's script. */
const NOT_SCRIPT = /^(\(idle\)|readPixels) | test\/bench\/workloads\//;

/** Returns a function that names a call frame, with the module that the bundle says it is from. */
function namer(script) {
  let module = '';
  const modules = script.split('\n').map((line) => {
    const path = /^\s*(?:\/\/ |")(\S+\.m?[jt]s)(?:$|"\(\))/.exec(line)?.[1];
    return (module = path?.replace(/.*node_modules\//, '') ?? module);
  });
  return ({ functionName, url, lineNumber }) =>
    `${functionName || '(anonymous)'}  ${(url && modules[lineNumber]) || ''}`;
}

/** Adds up `[name, amount]` pairs, and returns a line for each of the largest. */
function ranking(pairs, unit) {
  const totals = new Map();
  for (const [name, amount] of pairs)
    if (!NOT_SCRIPT.test(name)) totals.set(name, (totals.get(name) ?? 0) + amount);
  const whole = [...totals.values()].reduce((sum, amount) => sum + amount, 0);
  return [...totals]
    .sort((a, b) => b[1] - a[1])
    .slice(0, TOP_FUNCTIONS)
    .map(
      ([name, amount]) =>
        `${amount.toFixed(1).padStart(9)} ${unit} ${((100 * amount) / whole).toFixed(1).padStart(5)}%  ${name}`,
    );
}

/** The nodes of a heap profile under a trial's `draw`, which leaves out the messages that carry our commands. */
function drawnNodes(node, isInDraw = node.callFrame.functionName === 'draw') {
  const below = node.children.flatMap((child) => drawnNodes(child, isInDraw || undefined));
  return isInDraw && node.selfSize ? [node, ...below] : below;
}

/** Gives a page `window.devTools(command)`. Returns what receives the lines of its profile, and its photograph. */
export async function exposeDevTools(page, script) {
  const session = await page.context().newCDPSession(page);
  const lines = [];
  const findings = { profile: lines };
  let allocations = [];
  const commands = {
    async startProfile() {
      await session.send('Profiler.enable');
      await session.send('Profiler.setSamplingInterval', { interval: 200 });
      await session.send('Profiler.start');
    },
    async stopProfile() {
      const { nodes, samples, timeDeltas } = (await session.send('Profiler.stop')).profile;
      const nameOf = namer(script);
      const names = new Map(nodes.map((node) => [node.id, nameOf(node.callFrame)]));
      lines.push(
        ...ranking(
          samples.map((id, i) => [names.get(id), (timeDeltas[i + 1] ?? 0) / 1000]),
          'ms',
        ),
      );
    },
    async photographMotion() {
      findings.motionPng = Buffer.from((await session.send('Page.captureScreenshot')).data, 'base64');
    },
    async startCounting() {
      await session.send('HeapProfiler.startSampling', {
        samplingInterval: 256,
        includeObjectsCollectedByMajorGC: true,
        includeObjectsCollectedByMinorGC: true,
      });
    },
    async stopCounting() {
      allocations = drawnNodes((await session.send('HeapProfiler.stopSampling')).profile.head);
      return allocations.reduce((sum, node) => sum + node.selfSize, 0);
    },
    listAllocations() {
      const nameOf = namer(script);
      lines.push(
        ...ranking(
          allocations.map((node) => [nameOf(node.callFrame), node.selfSize / 1000]),
          'KB',
        ),
      );
    },
  };
  await page.exposeFunction('devTools', (name) => commands[name]());
  return findings;
}
