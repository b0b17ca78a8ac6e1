/**
 * Runs before the page, and notes what `read` gives in each frame just before it is painted, after all the callbacks
 * of that frame. Repeats are left out.
 */
function noteFrames(read) {
  window.paintedValues = [];
  const frame = () => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const value = read();
      if (value && value !== window.paintedValues.at(-1)) window.paintedValues.push(value);
    });
    if (document.documentElement) observer.observe(document.documentElement);
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}

/** From the next load on, `paintedValues` gives each set of computed values that an element was painted with. */
export function notePaints(page, selector, properties) {
  const read = `() => {
    const element = document.querySelector(${JSON.stringify(selector)});
    return element && ${JSON.stringify(properties)}.map((name) => getComputedStyle(element).getPropertyValue(name)).join(' | ');
  }`;
  return page.addInitScript(`(${noteFrames})(${read})`);
}

export const paintedValues = (page) => page.evaluate(() => window.paintedValues).catch(String);

/** How many edits the next load can show from its first paint. */
export const recordings = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':first-paint:')).length);
