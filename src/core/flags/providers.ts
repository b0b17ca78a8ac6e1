// What `tweaklens/flags` has in development and production alike.
export { jsonProvider } from './json-provider.js';
export { openFeatureProvider } from './open-feature-provider.js';
export { setProviders } from './registry.js';
export { remoteProvider } from './remote-provider.js';
