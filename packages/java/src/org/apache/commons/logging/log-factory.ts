import type { Class } from '../../../../core/any-class.js';
import { Logger } from '../../../logger.js';

export { Logger as Log };

export abstract class LogFactory {
  static getLog(owner: string | Class<unknown>): Logger {
    return new Logger(owner);
  }
}
