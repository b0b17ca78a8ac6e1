// The entry point where no export condition has chosen. components/overlay/by-node-env.ts explains its shape.
import { defineEmbeddedTools } from './embedded-tool.js';

try {
  if (process.env.NODE_ENV !== 'production') defineEmbeddedTools(() => import('../overlay/lazy-parts.js'));
} catch {
  defineEmbeddedTools(() => import('../overlay/lazy-parts.js'));
}
