import { RuntimeException } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';

/** A bean contains itself, and IDs are off. What was written before it stays written. */
export class CyclicReferenceException extends RuntimeException {
  constructor(message = 'The beans form a cycle. Switch IDs on to write it.') {
    super(message);
  }
}
setJavaName(CyclicReferenceException, 'org.apache.commons.betwixt.io.CyclicReferenceException');
