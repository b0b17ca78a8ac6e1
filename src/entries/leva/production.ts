// `tweaklens/leva` in a production build.
import { apiFor } from '../../page/leva/api.js';
import { ControlStore } from '../../page/leva/control-store.js';

export { LevaStoreProvider, useStoreContext } from '../../page/leva/api.js';
export { LevaInputs } from '../../page/leva/inputs.js';
export { button, buttonGroup, folder, monitor } from '../../page/leva/specials.js';

const api = /* @__PURE__ */ apiFor(() => new ControlStore());

export const useControls = api.useControls;
export const Leva = api.Leva;
export const LevaPanel = api.Leva;
export const levaStore = api.levaStore;
export const useCreateStore = api.useCreateStore;
