import type { Class } from '../../../../core/any-class.js';
import { Logger } from '../../../logger.js';

export { Logger };

export abstract class LogManager {
  /** With no argument the logger is named `application`, where Log4j would name it after the calling class. */
  static getLogger(owner: string | Class<unknown> = 'application'): Logger {
    return new Logger(owner);
  }

  static getRootLogger(): Logger {
    return Logger.getRootLogger();
  }
}
