import { isUtf8 } from 'node:buffer';
import { type Awaitable, SC_UNAUTHORIZED } from '@nodelet/servlet-api';
import type { Diversion } from './diversion.js';
import type { GuardedCall } from './guarded-call.js';
import { tryLogIn } from './identity.js';
import type { LoginMethod } from './login-method.js';

/** RFC 7617. */
export class BasicLogin implements LoginMethod {
  readonly #challenge: string;

  constructor(realmName: string | null) {
    this.#challenge = `Basic realm="${(realmName ?? 'Authentication required').replace(/["\\]/g, '\\$&')}"`;
  }

  intercept(): null {
    return null;
  }

  identify(call: GuardedCall, atOnce: boolean): Awaitable<boolean> {
    const encoded = /^basic +([a-z\d+/]+={0,2}) *$/i.exec(call.exchange.header('authorization') ?? '')?.[1];
    const bytes = Buffer.from(encoded ?? '', 'base64');
    // Browsers send UTF-8, and older clients ISO-8859-1.
    const credentials = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
    const colon = credentials.indexOf(':');
    return colon !== -1 && tryLogIn(call, credentials.slice(0, colon), credentials.slice(colon + 1), atOnce);
  }

  challenge(): Diversion {
    return {
      run: ({ response }) => {
        response.setHeader('WWW-Authenticate', this.#challenge);
        response.sendError(SC_UNAUTHORIZED);
      },
    };
  }
}
