/**
 * Keeps the connections that an application never closes from exhausting the server. A JVM's collector closes them, and
 * so does this one, but it may not run for a long time. So idle links past a limit give up their sessions, unseen.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type { ClassPath } from '@nodelet/java/internal/class-path';
import { collectGarbage } from '@nodelet/support/garbage';
import { SQLException } from '../api/exceptions.js';
import type { DatabaseSession } from '../driver/contract.js';
import type { Target } from '../driver/redirects.js';
import { logOnce } from '../driver/settings.js';
import { openSession } from './drivers.js';
import { Link } from './link.js';

const MOST_IDLE = 20;
const RETRIES = 5;

/** Those that may have a session. */
const links = new Set<Link>();
/** All that are open, by their application. */
const owned = new WeakMap<ClassPath, Set<Link>>();
const owners = new WeakMap<Link, Set<Link>>();
const unreachable = new FinalizationRegistry<Link>((link) => closeUnpooled(link));

/** How many idle links that cannot be parked call for the next collection. */
let collectAt = MOST_IDLE;

/** Parks all but the `kept` idle links that were used last. Gives the number of idle ones that it could not. */
function park(kept: number): number {
  const idle: Link[] = [];
  for (const link of links) {
    if (link.isIdle) idle.push(link);
    else if (!link.isOpen) links.delete(link);
  }
  if (idle.length <= kept) return 0;
  logOnce('warn', `More than ${MOST_IDLE} connections are idle, or the server is full. Are some never closed?`);
  // One that has just inserted a row may be about to ask for its id, so it gets twice the room.
  const room = (link: Link): number => (link.holdsKey ? 2 * kept : kept);
  idle.sort((a, b) => b.idleSince - a.idleSince);
  const pinned = idle.filter((link) => !link.canPark).length;
  for (const [age, link] of idle.entries()) {
    if (age < room(link) || !link.canPark) continue;
    link.park();
    links.delete(link);
  }
  return pinned;
}

async function makeRoom(): Promise<void> {
  const pinned = park(MOST_IDLE);
  if (pinned < collectAt) return;
  collectAt = Infinity;
  collectGarbage();
  await sleep(1);
  collectAt = park(MOST_IDLE) + MOST_IDLE;
}

/** MySQL's codes for too many connections, of the server and of the user, and PostgreSQL's state. */
const isFull = (error: unknown): boolean =>
  error instanceof SQLException &&
  ([1040, 1203, 1226].includes(error.getErrorCode()) || error.getSQLState() === '53300');

async function openWithRoom(target: Target): Promise<DatabaseSession> {
  if (links.size > MOST_IDLE) await makeRoom();
  for (let attempt = 0; ; attempt++) {
    try {
      return await openSession(target);
    } catch (error) {
      if (!isFull(error) || attempt === RETRIES) throw error;
      if (park(0) > 0) collectGarbage();
      await sleep(10 * 2 ** attempt);
    }
  }
}

export async function openUnpooled(url: string, properties: ReadonlyMap<string, string>): Promise<Link> {
  let link: Link | undefined = undefined;
  link = await Link.open(url, properties, async (target) => {
    const session = await openWithRoom(target);
    if (link) links.add(link);
    return session;
  });
  links.add(link);
  return link;
}

/** Made apart from `closeWith`, so that it does not keep a handle alive. */
const closerOf = (own: Set<Link>) => (): void => own.forEach(closeUnpooled);

/** Closes the link once nothing can reach `handle`, or the application stops. */
export function closeWith(handle: object, link: Link, application: ClassPath | undefined): void {
  unreachable.register(handle, link, link);
  if (!application) return;
  const own = owned.get(application) ?? new Set<Link>();
  if (!owned.has(application)) application.onClose(closerOf(own));
  owned.set(application, own.add(link));
  owners.set(link, own);
}

export function closeUnpooled(link: Link): void {
  links.delete(link);
  owners.get(link)?.delete(link);
  unreachable.unregister(link);
  link.close();
}
