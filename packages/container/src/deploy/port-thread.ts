/** Ports an application in a thread of its own, so that the server does not keep the translator in memory. */
import { parentPort, workerData } from 'node:worker_threads';
import { port } from '@nodelet/port';

const { problems, notes } = await port(workerData as { project: string; out: string });
parentPort!.postMessage([...problems, ...notes]);
