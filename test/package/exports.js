/** What each entry point exports. Users rely on all of it for good: add to it, and never take away. */
export const EXPORTS = {
  tweaklens: {
    values: 'defineKind defineTemplate subscribeAll tweak tweakStore',
    types: 'Action ApplyResult Template Tweak TweakChange TweakValue TweakValues',
  },
  'tweaklens/overlay': {
    values: 'defineTool mountOverlay',
    types: 'Overlay OverlayOptions Tool ToolContext',
  },
  'tweaklens/elements': { values: '' },
  'tweaklens/share': { values: 'createLink readLink readTweakFile writeTweakFile' },
  'tweaklens/inspect': {
    values: 'componentTree describe elementAt sourceOf',
    types: 'ComponentNode SourcePlace',
  },
  'tweaklens/measure': { values: 'edgesAt gapBetween', types: 'Edges' },
  'tweaklens/compare': { values: 'compareTo', types: 'Comparison Region' },
  'tweaklens/debug': { values: 'logger secret trace watch', types: 'Logger Secret TraceOptions TracedCall' },
  'tweaklens/replay': { values: 'record replay', types: 'Flow Recording ReplayOptions ReplayResult' },
  'tweaklens/flags': {
    values: 'flag jsonProvider openFeatureProvider remoteProvider setProviders',
    types: 'Flag Provider RemoteProvider',
  },
  'tweaklens/testing': { values: 'launchScript withTweaks' },
  'tweaklens/react': { values: 'useTweak' },
  'tweaklens/vue': { values: 'useTweak' },
  'tweaklens/lit': { values: 'TweakController adjustable' },
  'tweaklens/lil-gui': {
    values:
      'BooleanController ColorController Controller FunctionController GUI NumberController OptionController StringController default',
  },
  'tweaklens/leva': {
    values:
      'Leva LevaInputs LevaPanel LevaStoreProvider button buttonGroup folder levaStore monitor useControls useCreateStore useStoreContext',
  },
  'tweaklens/standalone': { values: '' },
  'tweaklens/next': { values: 'withTweaklens' },
  ...Object.fromEntries(
    ['vite', 'webpack', 'rspack', 'rollup', 'esbuild'].map((bundler) => [
      `tweaklens/${bundler}`,
      { values: 'default' },
    ]),
  ),
};
