import type { Class } from '../../core/any-class.js';
import { Logger } from '../logger.js';

export { Logger };

export abstract class LoggerFactory {
  static getLogger(owner: string | Class<unknown>): Logger {
    return new Logger(owner);
  }
}
