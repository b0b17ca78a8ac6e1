/**
 * Gives a bundle a source map that only puts it on DevTools' ignore list. DevTools skips such code, so a logged line
 * names its caller and not our wrapper.
 */
export function ignoreListed(code) {
  const mappings = code.trimEnd().split('\n').fill('AAAA').join(';');
  const map = {
    version: 3,
    sources: ['tweaklens'],
    sourcesContent: [''],
    names: [],
    mappings,
    ignoreList: [0],
  };
  return `${code.trimEnd()}\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}\n`;
}
