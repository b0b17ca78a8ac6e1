const KINDS = {
  script: /^(FunctionCall|RunMicrotasks|EventDispatch|TimerFire|FireAnimationFrame)$/,
  layout: /^(UpdateLayoutTree|Layout)$/,
};

/**
 * The CPU time of a page's main thread during `work`, in milliseconds: in script, in style and layout, and in all. It
 * comes from a trace, because the browser's own count of script time leaves out microtasks, in which Lit renders.
 * The page has to run a frame loop, which tells its thread from the others.
 */
export async function threadTime(session, work) {
  const events = [];
  const collect = ({ value }) => events.push(...value);
  session.on('Tracing.dataCollected', collect);
  const includedCategories = ['devtools.timeline', 'v8.execute', 'toplevel'];
  await session.send('Tracing.start', { traceConfig: { includedCategories } });
  await work();
  const ended = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await ended;
  session.off('Tracing.dataCollected', collect);

  const main = events.find(({ name }) => name === 'FireAnimationFrame');
  const spans = events
    .filter(({ ph, pid, tid, tdur }) => ph === 'X' && tdur && pid === main.pid && tid === main.tid)
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const times = { script: 0, layout: 0, other: 0 };
  const open = [];
  for (const { name, ts, dur, tdur } of spans) {
    while (open.at(-1)?.end <= ts) open.pop();
    const around = open.at(-1)?.kind;
    const kind = Object.keys(KINDS).find((key) => KINDS[key].test(name)) ?? around ?? 'other';
    times[kind] += tdur / 1000;
    if (around) times[around] -= tdur / 1000;
    open.push({ kind, end: ts + dur });
  }
  return { script: times.script, layout: times.layout, all: times.script + times.layout + times.other };
}
