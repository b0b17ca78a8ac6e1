export interface Spring {
  /** Milliseconds until it stays within 0.1% of its end. */
  duration: number;
  /** One minus the damping ratio. */
  bounce: number;
  /** Whole distances per second, at the start. */
  velocity: number;
}

/** The terms of a damped spring's motion. Time is measured in durations. */
export const solveSpring = (
  spring: Spring,
): [frequency: number, damping: number, swing: number, push: number] => {
  const damping = 1 - spring.bounce;
  // The swing's share of the natural frequency. The floor stands in for the critically damped case.
  const swing = Math.sqrt(1 - damping * damping) || 1e-6;
  let frequency = 9;
  let push = 0;
  // Find the frequency at which the envelope has shrunk to 0.1% at time 1. The envelope, unlike the last
  // peak, moves smoothly with the bounce. Each round depends only on the logarithm of the one before.
  for (let round = 0; round < 20; round++) {
    push = damping * frequency - (spring.velocity * spring.duration) / 1000;
    const amplitude = Math.min(Math.hypot(1, push / (swing * frequency)), 1 + Math.abs(push));
    frequency = Math.log(1000 * amplitude) / damping;
  }
  return [frequency, damping, swing, push];
};

/** A damped spring as a CSS `linear()` curve. */
export const springEasing = (spring: Spring): string => {
  const [frequency, damping, swing, push] = solveSpring(spring);
  const count = Math.ceil(40 + frequency * 2);
  let points = '';
  for (let index = 0; index < count; index++) {
    const phase = (frequency * index) / count;
    const wave = Math.cos(swing * phase) + (push * Math.sin(swing * phase)) / (swing * frequency);
    points += `${+(1 - Math.exp(-damping * phase) * wave).toFixed(4)}, `;
  }
  return `linear(${points}1)`;
};
