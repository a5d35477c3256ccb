import { BeanWriter, ConvertUtilsObjectStringConverter } from '@nodelet/bean-xml';
import { markup } from '@nodelet/examples/common';
import { StringWriter } from '@nodelet/servlet-api';

/** Dates that a program can read back, in place of Java's "Sun Feb 10 09:30:00 UTC 2008". */
class IsoDateConverter extends ConvertUtilsObjectStringConverter {
  override objectToString(object: unknown, type: string | null): string | null {
    return object instanceof Date ? object.toISOString() : super.objectToString(object, type);
  }
}

/** A whole XML document for a bean, which names the XSL stylesheet that turns it into a page. */
export function toXml(rootName: string, bean: object, stylesheetUrl: string): string {
  const out = new StringWriter();
  const writer = new BeanWriter(out);
  writer.enablePrettyPrint();
  writer.setInitialIndentLevel(0);
  writer.getBindingConfiguration().setMapIDs(false);
  writer.getBindingConfiguration().setObjectStringConverter(new IsoDateConverter());
  writer.writeXmlDeclaration('<?xml version="1.0" encoding="UTF-8"?>');
  writer.writeXmlDeclaration(markup`<?xml-stylesheet type="text/xsl" href="${stylesheetUrl}"?>`.text);
  writer.write(rootName, bean);
  return out.toString();
}
