import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ServletContextEvent, type ServletContextListener } from '@nodelet/servlet-api';
import type { Application } from '../application/application.js';

/** Lets the requests in flight finish, and breaks off those that outlast `seconds`. */
export async function drainRequests({ inFlight }: Application, seconds: number): Promise<void> {
  for (const deadline = Date.now() + seconds * 1000; inFlight.size > 0 && Date.now() < deadline;) await sleep(10);
  if (inFlight.size === 0) return;
  for (const request of [...inFlight]) request.cutShort();
  // Their listeners get a turn while the application still stands.
  await sleep(10);
}

/** Undoes as much of a start as was done, in reverse order. A failure is logged, and the rest goes on. */
export async function shutDown(
  application: Application,
  initialized: readonly ServletContextListener[],
  keepSessions: boolean,
): Promise<void> {
  const { listeners, sessions, filters, context } = application;
  const attempt = async (what: string, action: () => unknown): Promise<void> => {
    try {
      await action();
    } catch (error) {
      application.log('error', `${what} failed.`, error);
    }
  };
  sessions.stopSweeping();
  for (const servlet of new Set([...application.started.toReversed(), ...application.servlets.values()]))
    await servlet.stop();
  for (const [name, { instance }] of [...filters].reverse())
    await attempt(`destroy of the filter "${name}"`, () => instance.destroy?.());
  await attempt('Closing the session store', () => sessions.close(keepSessions));
  await listeners.notify(initialized.toReversed(), (listener) =>
    listener.contextDestroyed?.(new ServletContextEvent(context)),
  );
  if (application.usedTemporaryFolder) rmSync(application.usedTemporaryFolder, { recursive: true, force: true });
}
