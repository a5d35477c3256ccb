import { lazy } from './lazy.js';

export const streams = lazy<typeof import('../util/stream/streams.js')>('util/stream/streams.js');
