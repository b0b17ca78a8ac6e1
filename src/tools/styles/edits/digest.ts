/** A few letters and digits that stand for a text. They are part of saved paths, so the recipe cannot change. */
export function digestOf(text: string, length = 2): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36).padStart(length, '0').slice(-length);
}
