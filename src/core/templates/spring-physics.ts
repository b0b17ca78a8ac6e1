import { type Spring, solveSpring } from './spring-easing.js';

export interface SpringPhysics {
  stiffness: number;
  damping: number;
  mass: number;
  /** Only when there is one. In whole distances per second. */
  velocity?: number;
}

/** The same motion as a mass on a spring. Nothing, for a value that is no spring or takes no time. */
export function springPhysics(value: Partial<Spring>): SpringPhysics | undefined {
  const { duration = 0, bounce = NaN, velocity = 0 } = value;
  if (!(duration > 0 && bounce >= 0 && bounce < 1)) return undefined;
  const radiansPerSecond = (solveSpring({ duration, bounce, velocity })[0] * 1000) / duration;
  const short = (number: number): number => Number(number.toPrecision(4));
  return {
    stiffness: short(radiansPerSecond ** 2),
    damping: short(2 * (1 - bounce) * radiansPerSecond),
    mass: 1,
    velocity: velocity || undefined,
  };
}
