export { LevaStoreProvider, useStoreContext } from '../../page/leva/api.js';
export { LevaInputs } from '../../page/leva/inputs.js';
export { button, buttonGroup, folder, monitor } from '../../page/leva/specials.js';
export { Leva, Leva as LevaPanel, levaStore, useControls, useCreateStore } from './shown.js';
