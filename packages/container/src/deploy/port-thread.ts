/** Ports an application in a thread of its own, so that the server does not keep the translator in memory. */
import { parentPort, workerData } from 'node:worker_threads';
import { port } from '@nodelet/port';
import { formatCause, formatNotes } from '@nodelet/port/internal/report';
import type { Ported } from './source.js';

/** For each cause. */
const PLACES_LOGGED = 5;

const { problems, causes, notes } = await port(workerData as { project: string; out: string });
const warnings = [
  ...causes.map((cause) => `Not translated: ${formatCause(cause, PLACES_LOGGED)}`),
  ...formatNotes(notes, PLACES_LOGGED),
];
parentPort!.postMessage({ problems: [...problems, ...notes], warnings } satisfies Ported);
