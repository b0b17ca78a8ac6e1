// A bundler writes beside each `import()` the names of all the files that it needs. Here those lists stay out of
// what the window loads, for one more small request at first use.
export const loaders = {
  download: () => import('./download.js'),
  incoming: () => import('./incoming.js'),
  motionBar: () => import('./tl-motion-bar.js'),
  pageEdits: () => import('../../../src/tools/styles/edits/style-edits.js'),
  pinnedPanes: () => import('./tl-pinned-panes.js'),
  setsView: () => import('./tl-sets-view.js'),
};
