/** Each copy of Lit counts itself under these globals, and an app's own would warn of the one in our bundles. */
export const uncountedLit = (code) =>
  code.replace(/\.(litHtml|litElement|reactiveElement)Versions\b/g, '.tweaklens_$1');
