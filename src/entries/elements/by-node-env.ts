// The entry point where no export condition has chosen. src/entries/overlay/by-node-env.ts explains its shape.
import { defineEmbeddedTools } from '../../../components/overlay/embedded-tool.js';

try {
  if (process.env.NODE_ENV !== 'production')
    defineEmbeddedTools(() => import('../../../components/overlay/lazy-parts.js'));
} catch {
  defineEmbeddedTools(() => import('../../../components/overlay/lazy-parts.js'));
}
