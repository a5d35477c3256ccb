import { BeanWriter } from '@nodelet/bean-xml';
import { StringWriter } from '@nodelet/java';

/** A writer of single lines without IDs, with what it has written and logged. */
export function newWriter(Writer = BeanWriter) {
  const out = new StringWriter();
  const logged = [];
  const writer = new Writer(out);
  writer.setEndOfLine('');
  writer.setWriteIDs(false);
  writer.setLog({ warn: (line) => logged.push(line), error: (line) => logged.push(line) });
  return { writer, logged, configuration: writer.getXMLIntrospector().getConfiguration(), text: () => out.toString() };
}

export function toXml(bean, configure = () => {}) {
  const { writer, configuration, text } = newWriter();
  configure(writer, configuration);
  writer.write(bean);
  return text();
}
