import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Answer } from './answer.js';
import { CASES } from './layout.js';

/** How Nodelet's answer departs from Tomcat's, and why. What it does not name is as recorded. */
export interface Difference extends Partial<Omit<Answer, 'headers'>> {
  reason: string;
  /** Only some builds of uWebSockets.js force it, so the answer without it is right too. */
  ofOldBuilds?: boolean;
  /** Forget the recorded answer and start from an empty one. */
  replace?: boolean;
  /** A text in the journal, and what stands in its place. */
  reworded?: [string, string];
  /** `null` removes a header. */
  headers?: Record<string, string | string[] | null>;
}

export interface Step {
  /** `METHOD /path`, then the protocol if it is not HTTP/1.1. The path is inside the application. */
  request: string;
  /** Send the target as it stands, without the context path. */
  absolute?: boolean;
  /** An array repeats a header, and `null` removes a default one. Values are sent as ISO-8859-1. */
  headers?: Record<string, string | string[] | null>;
  /** `name:password`, for BASIC authentication. */
  user?: string;
  /** A string is sent as UTF-8. */
  body?: string | Uint8Array;
  /** A body of type application/x-www-form-urlencoded. */
  form?: string;
  chunks?: string[];
  trailers?: Record<string, string>;
  /** The calls that scripted servlets and filters make, by name. A lone string is for the servlet `a`. */
  run?: string | Record<string, string>;
  /** `false` leaves the jar's cookies out. */
  cookies?: boolean;
  /** Milliseconds to wait first. */
  pause?: number;
  /** Compare Content-Length and Transfer-Encoding too. */
  framing?: boolean;
  differs?: Difference;
  /** What uWebSockets.js forces. It applies after `differs`. */
  onUws?: Difference;
}

export interface Case {
  id: string;
  title: string;
  section: string;
  app: string;
  steps: Step[];
}

export interface CaseFile {
  name: string;
  app: string;
  cases: Case[];
}

type WrittenStep = string | Step;

interface WrittenFile {
  app: string;
  sections: Record<string, Record<string, WrittenStep | WrittenStep[]>>;
}

const STEP_KEYS =
  'request absolute headers user body form chunks trailers run cookies pause framing differs onUws'.split(' ');
const SECTION = /^(\d+(\.\d+)*|[A-Z]\w+ \S+)$/;

function readStep(written: WrittenStep, id: string): Step {
  const step = typeof written === 'string' ? { request: written } : written;
  const unknown = Object.keys(step).find((key) => !STEP_KEYS.includes(key));
  if (unknown) throw new Error(`${id}: a step has no "${unknown}". It takes ${STEP_KEYS.join(', ')}.`);
  if (!/^\S+ \S+( \S+)?$/.test(step.request)) throw new Error(`${id}: write the request as "GET /path".`);
  if ([step.differs, step.onUws].some((difference) => difference && !difference.reason)) {
    throw new Error(`${id}: a difference needs a reason.`);
  }
  return step;
}

export function readCaseFile(name: string, { app, sections }: WrittenFile): CaseFile {
  const cases = new Map<string, Case>();
  for (const [section, titles] of Object.entries(sections)) {
    if (!SECTION.test(section)) throw new Error(`${name}: write the section "${section}" like "3.1" or "Pages 1.10".`);
    for (const [title, written] of Object.entries(titles)) {
      const id = `${name}: ${title}`;
      if (cases.has(title)) throw new Error(`${id}: two cases have this title.`);
      cases.set(title, { id, title, section, app, steps: [written].flat().map((step) => readStep(step, id)) });
    }
  }
  return { name, app, cases: [...cases.values()] };
}

/** The case files with these names, where `*` stands for any text; all of them if none is named. */
export async function loadCases(names: string[] = []): Promise<CaseFile[]> {
  const all = readdirSync(CASES)
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.slice(0, -3));
  const chosen = (names.length > 0 ? names : ['*']).flatMap((name) => {
    const pattern = new RegExp(`^${name.replaceAll('*', '.*')}$`);
    const matches = all.filter((file) => pattern.test(file));
    if (matches.length === 0) throw new Error(`There is no case file "${name}". There are ${all.join(', ')}.`);
    return matches;
  });
  return Promise.all(
    [...new Set(chosen)].map(async (name) => {
      const module = (await import(pathToFileURL(join(CASES, `${name}.js`)).href)) as { default: WrittenFile };
      return readCaseFile(name, module.default);
    }),
  );
}

export function appsOf(files: CaseFile[]): string[] {
  return [...new Set(files.map((file) => file.app))];
}
