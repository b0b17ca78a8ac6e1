// What a recording and a run leave in sessionStorage for the tab's next page. Every later release has to read them.
const click = { type: 'click', selectors: [['aria/Thanks[role="button"]']], offsetX: 4, offsetY: 4 };

export const KEY = 'tweaklens:v1:replay';

export const RECORDING = {
  recording: { title: 'Old', tag: 'api', steps: [click], secretNames: ['pin'], cause: 0 },
};

export const runLeftAt = (leftAt) => ({
  run: {
    flow: { title: 'Old', steps: [{ type: 'navigate', url: '/done' }, click] },
    settings: { tag: 'api', paused: false },
    results: [{ ok: true }],
    leftAt,
  },
});
