import { setTimeout as sleep } from 'node:timers/promises';
import { type Answer, applyDifference, compare, Normaliser } from './answer.js';
import type { Case, Step } from './cases.js';
import { CookieJar } from './cookie-jar.js';
import { isScripted } from './fixtures.js';
import { formatRequest, targetOf } from './request.js';
import { exchange, valuesOf } from './wire.js';

/** Whose answers to expect: Tomcat's as recorded, or Nodelet's on one of its connectors. */
export type Profile = 'tomcat' | 'node' | 'uws';

export interface Container {
  url: string;
  close(): Promise<void>;
}

const JOURNAL_TRIES = 400;
/** How many milliseconds show that there is no answer, where none is expected. */
const SILENCE = 300;

/** Takes the fixture's notes. It answers 202 while an earlier request, which may yet add to them, is in progress. */
async function takeJournal(server: URL, contextPath: string): Promise<string[]> {
  for (let tries = 1; ; tries++) {
    const step = { request: tries < JOURNAL_TRIES ? 'GET /journal' : 'GET /journal?force' };
    const { status, body } = await exchange(server, 'GET', formatRequest(step, contextPath, null, String));
    if (status === 200) return body.toString().split('\n').slice(0, -1);
    if (status !== 202 || tries === JOURNAL_TRIES) return [`The journal answered ${status}.`];
    await sleep(5);
  }
}

/** Sends the steps of a case, with a cookie jar of its own. Cases share the journal, so play one at a time. */
export async function play(
  url: string,
  { app, steps }: Pick<Case, 'app' | 'steps'>,
  profile?: Profile,
): Promise<Answer[]> {
  const server = new URL(url);
  const contextPath = app === 'ROOT' ? '' : `/${app}`;
  const jar = new CookieJar();
  const normaliser = new Normaliser();
  const answers: Answer[] = [];
  for (const step of steps) {
    if (step.pause) await sleep(step.pause);
    const target = targetOf(step, contextPath);
    const cookies = step.cookies === false ? null : jar.headerFor(target);
    const request = formatRequest(step, contextPath, cookies, (text) => normaliser.fill(text));
    const expectsSilence = profile === 'uws' && step.onUws?.fault === 'timed out';
    const response = await exchange(server, step.request.split(' ')[0], request, expectsSilence ? SILENCE : undefined);
    for (const cookie of valuesOf(response.headers, 'set-cookie')) jar.store(cookie, target);
    answers.push(normaliser.answerOf(response, step, isScripted(app) ? await takeJournal(server, contextPath) : []));
  }
  return answers;
}

function expectedOf(step: Step, recorded: Answer, profile: Profile): Answer {
  if (profile === 'tomcat') return recorded;
  const ours = applyDifference(recorded, step.differs);
  return profile === 'uws' ? applyDifference(ours, step.onUws) : ours;
}

/** Plays a case and returns what was wrong with the answers: nothing, if it passes. */
export async function check(
  url: string,
  item: Case,
  recorded: Answer[] | undefined,
  profile: Profile,
): Promise<string[]> {
  if (recorded?.length !== item.steps.length) return ['It is not recorded. Run: npm run conformance -- record'];
  const answers = await play(url, item, profile);
  return item.steps.flatMap((step, index) => {
    const against = (whose: Profile): string[] => compare(expectedOf(step, recorded[index], whose), answers[index]);
    if (profile === 'uws' && step.onUws?.ofOldBuilds && against('node').length === 0) return [];
    const problems = against(profile);
    return item.steps.length > 1 ? problems.map((problem) => `step ${index + 1}, ${problem}`) : problems;
  });
}
