import { expect } from 'chai';
import { SlowMotion } from '../../../../src/page/clock/slow-motion.js';

const { get: realRate } = Object.getOwnPropertyDescriptor(Animation.prototype, 'playbackRate');
const frames = async () => {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
};
const HOUR = 3_600_000;
let life, motion, host;

beforeEach(() => {
  life = new AbortController();
  motion = new SlowMotion(life.signal);
  host = document.body.appendChild(document.createElement('div'));
});
afterEach(() => {
  life.abort();
  host.remove();
});

function animate(parent, iterations = 1) {
  const element = parent.appendChild(document.createElement('p'));
  const animation = element.animate({ opacity: 0 }, { duration: 10 * HOUR, iterations });
  animation.currentTime = 4 * HOUR;
  return animation;
}

const CALLS = {
  reverse: (animation) => animation.reverse(),
  finish: (animation) => animation.finish(),
  pause: (animation) => animation.pause(),
  play: (animation) => animation.play(),
  cancel: (animation) => animation.cancel(),
  negate: (animation) => (animation.playbackRate *= -1),
  saveAndRestore: (animation) => {
    const saved = animation.playbackRate;
    animation.playbackRate = 3;
    animation.playbackRate = saved;
  },
  tenth: (animation) => (animation.playbackRate = 0.1),
  stop: (animation) => (animation.playbackRate = 0),
  update: (animation) => animation.updatePlaybackRate(2),
  seek: (animation) => (animation.currentTime = 2 * HOUR),
  seekPastEnd: (animation) => (animation.currentTime = 11 * HOUR),
  start: (animation) => (animation.startTime = document.timeline.currentTime - HOUR),
};
const PAIRS = Object.keys(CALLS).flatMap((first) => Object.keys(CALLS).map((second) => [first, second]));

/** An animation, and all but its rate that its app can see of it. Times are in hours, so that the clock does not show. */
function observed(animation) {
  const seen = [];
  for (const type of ['finish', 'cancel']) animation.addEventListener(type, () => seen.push(type));
  animation.finished.then(
    () => seen.push('resolved'),
    () => seen.push('rejected'),
  );
  const look = () => {
    const { playState, currentTime } = animation;
    seen.push(`${playState} ${currentTime === null ? null : Math.round(currentTime / HOUR)}`);
  };
  const call = (name) => {
    try {
      CALLS[name](animation);
    } catch (error) {
      seen.push(error.name);
    }
    look();
  };
  return { animation, seen, look, call };
}

async function run(rate, iterations, waits) {
  const all = PAIRS.map(() => observed(animate(host, iterations)));
  await frames();
  motion.setRate(rate);
  for (const step of [0, 1]) {
    all.forEach(({ call }, index) => call(PAIRS[index][step]));
    if (waits || step) await frames();
  }
  // Past the getter that the app reads, which takes note.
  const slowed = all.map(({ animation }) => animation.playState === 'running' && realRate.call(animation));
  for (const { look } of all) look();
  motion.setRate(1);
  const atWrongSpeed = all.flatMap(({ animation }, index) =>
    slowed[index] !== false && slowed[index] !== animation.playbackRate * rate
      ? `${PAIRS[index]}: ${slowed[index]} for ${animation.playbackRate}`
      : [],
  );
  expect(atWrongSpeed, `at ${rate}`).to.deep.equal([]);
  await frames();
  for (const { look, seen, animation } of all) {
    look();
    seen.push(animation.playbackRate);
  }
  host.replaceChildren();
  return all.map(({ seen }, index) => `${PAIRS[index]}: ${seen.join(', ')}`);
}

for (const [kind, iterations] of Object.entries({ 'an animation': 1, 'an endless animation': Infinity })) {
  for (const [when, waits] of Object.entries({ 'at once': false, 'frames apart': true })) {
    it(`any two calls ${when} do to ${kind} what they do at full speed, at a tenth and while paused`, async () => {
      const plain = await run(1, iterations, waits);
      for (const rate of [0.1, 0]) {
        const slowed = await run(rate, iterations, waits);
        const differences = slowed.flatMap((line, index) =>
          line === plain[index] ? [] : `${line} ≠ ${plain[index]}`,
        );
        expect(differences.join('\n'), `at ${rate}`).to.equal('');
      }
    });
  }
}

it('one that is reversed before its first frame, in a frame too, runs backward and slowly', async () => {
  const frame = host.appendChild(document.createElement('iframe'));
  motion.setRate(0.1);
  const animations = [animate(host), animate(frame.contentDocument.body)];
  for (const animation of animations) animation.reverse();
  await frames();
  expect(animations.map(({ playbackRate }) => playbackRate)).to.deep.equal([-0.1, -0.1]);
  motion.setRate(1);
  expect(animations.map(({ playbackRate }) => playbackRate)).to.deep.equal([-1, -1]);
});

it('playbackRate reads the slowed rate, and one that was saved means the same at another speed', () => {
  const [saver, setter] = [animate(host), animate(host)];
  saver.playbackRate = 2;
  motion.setRate(0.5);
  const saved = saver.playbackRate;
  saver.playbackRate = 0;
  setter.playbackRate = 0.5;
  expect([saved, saver.playbackRate, setter.playbackRate]).to.deep.equal([1, 0, 0.25]);
  motion.setRate(0);
  saver.updatePlaybackRate(saved);
  expect([saver.playbackRate, setter.playbackRate]).to.deep.equal([0, 0]);
  motion.setRate(1);
  expect([saver.playbackRate, setter.playbackRate]).to.deep.equal([2, 0.5]);
});

it('copying a start time still brings two into step, and the scrubber leaves one that the app has paused', async () => {
  const [lead, follower, held] = [animate(host), animate(host), animate(host)];
  follower.currentTime = 0;
  held.pause();
  await frames();
  motion.setRate(0);
  follower.startTime = lead.startTime;
  const [leadTime, heldTime] = [lead.currentTime, held.currentTime];
  motion.scrub(500);
  expect(follower.currentTime).to.be.closeTo(leadTime + 500, 1);
  expect(held.currentTime).to.equal(heldTime);
});

it('at full speed Animation is as the browser made it', () => {
  const before = Object.getOwnPropertyDescriptors(Animation.prototype);
  motion.setRate(0.5);
  motion.setRate(1);
  expect(Object.getOwnPropertyDescriptors(Animation.prototype)).to.deep.equal(before);
});
