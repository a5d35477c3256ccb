import { setLogSink } from '@nodelet/java/internal/log-sink';
import { LogFactory } from '@nodelet/java/org/apache/juli/logging';
import { Logger as Log4jLogger, LogManager } from '@nodelet/java/org/apache/log4j';
import { LoggerFactory } from '@nodelet/java/org/slf4j';
import { ArrayList } from '@nodelet/java/util';
import { Level, Logger } from '@nodelet/java/util/logging';
import { expect } from 'chai';

describe('logging', () => {
  const error = new Error('cause');
  let lines;
  beforeEach(() => {
    lines = [];
    setLogSink((level, name, message, cause) =>
      lines.push(`${level} ${name} ${message}${cause === error ? ' +error' : ''}`),
    );
  });
  afterEach(() => setLogSink(null));

  it('fills the parameters of java.util.logging, and survives a faulty pattern', () => {
    const logger = Logger.getLogger('a');
    logger.log(Level.WARNING, '{0} and {1}', ['x', 'y']);
    logger.log(Level.SEVERE, 'failed', error);
    logger.log(Level.INFO, error, () => 'lazy');
    logger.log(Level.INFO, '{0', 'x');
    logger.info("it's {0}");
    expect(lines).to.deep.equal([
      'warn a x and y',
      'error a failed +error',
      'info a lazy +error',
      'info a {0',
      "info a it's {0}",
    ]);
  });

  it('drops fine messages until a parent asks for them', () => {
    const logger = Logger.getLogger('shop.cart');
    logger.fine(() => expect.fail('not to be evaluated'));
    Logger.getLogger('shop').setLevel(Level.parse('FINE'));
    logger.fine('shown');
    logger.entering('Cart', 'add');
    logger.setLevel(Level.OFF);
    logger.severe('hidden');
    expect(lines).to.deep.equal(['debug shop.cart shown']);
  });

  it('fills the markers of SLF4J and Log4j, and takes a last exception as the cause', () => {
    LoggerFactory.getLogger(ArrayList).warn('{} \\{} {} {}', '{}', [1], error);
    LogFactory.getLog('b').fatal(5, error);
    LogManager.getLogger().trace('t');
    Log4jLogger.getLogger('c').info(null);
    expect(lines).to.deep.equal([
      'warn java.util.ArrayList {} {} [1] {} +error',
      'error b 5 +error',
      'debug application t',
      'info c null',
    ]);
  });
});
