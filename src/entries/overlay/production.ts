// `tweaklens/overlay` in a production build.
import type { Tool } from '../../page/overlay/types.js';

export { mountInert as mountOverlay } from '../../page/overlay/inert.js';

export const defineTool = (tool: Tool): Tool => tool;
