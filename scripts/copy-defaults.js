// The container is also published alone, so its build carries a copy of the default descriptor.
import { copyFileSync } from 'node:fs';

copyFileSync(
  new URL('../descriptors/default-web.xml', import.meta.url),
  new URL('../packages/container/dist/default-web.xml', import.meta.url),
);
