import { onPath } from '../../../test-support/requires.js';

export const CHROMIUM = onPath('chromium') ?? onPath('chromium-browser');

/** A headless Chromium that makes no requests of its own. */
export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath: CHROMIUM, args });
}
