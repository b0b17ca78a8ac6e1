/** The pixels of `one` that no pixel of `other` resembles, within one device pixel of the same place. */
export function strays(one, other) {
  const { width, height } = one;
  const found = [];
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      const at = (y * width + x) * 4;
      // An anti-aliased pixel lies between its neighbors.
      const fits = (channel) => {
        if (one.data[at + channel] === other.data[at + channel]) return true;
        const near = [-1, 0, 1].flatMap((dy) =>
          [-1, 0, 1].map((dx) => other.data[at + (dy * width + dx) * 4 + channel]),
        );
        return (
          one.data[at + channel] >= Math.min(...near) - 64 && one.data[at + channel] <= Math.max(...near) + 64
        );
      };
      if (!fits(1)) found.push([x, y]);
    }
  }
  return found;
}
