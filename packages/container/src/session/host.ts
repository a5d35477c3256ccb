import type { ServletContext } from '@nodelet/servlet-api';
import type { Exchange } from '../connector/exchange.js';
import type { Listeners } from '../events/listeners.js';
import type { ApplicationLoader } from '../loader/application-loader.js';
import type { WebAppModel } from '../model/web-app.js';
import type { Output } from '../response/output.js';
import type { LogLevel } from '../settings/log.js';
import type { Settings } from '../settings/settings.js';
import type { SessionManager } from './session-manager.js';

/** An application, as its sessions and their store see it. */
export interface SessionHost {
  /** As it is written in a URL. */
  readonly contextPath: string;
  readonly model: WebAppModel;
  readonly settings: Settings;
  readonly context: ServletContext;
  readonly listeners: Listeners;
  readonly loader: ApplicationLoader;
  readonly sessions: SessionManager;
  /** For the failure of work that nothing waits for. */
  readonly logStray: (error: unknown) => void;
  log(level: LogLevel, message: string, error?: unknown): void;
}

/** A request, as its session sees it. */
export interface SessionCall {
  readonly application: SessionHost;
  readonly exchange: Exchange;
  readonly output: Output;
  /** Holds the end of the response back for work that a synchronous method set off. */
  waitFor(work: void | Promise<void>): void;
}
