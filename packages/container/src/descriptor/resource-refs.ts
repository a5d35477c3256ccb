import type { XmlElement } from '@nodelet/support/xml';
import { withinEnvironment } from '@nodelet/servlet-api/internal/environments';
import type { ResourceModel } from '../model/web-app.js';
import type { Values } from './values.js';

const KINDS = [
  ['resource-ref', 'res-ref-name', 'res-type'],
  ['resource-env-ref', 'resource-env-ref-name', 'resource-env-ref-type'],
];

export function readResourceRefs(root: XmlElement, values: Values): ResourceModel[] {
  return KINDS.flatMap(([kind, nameTag, typeTag]) =>
    root.childrenNamed(kind).flatMap((element) => {
      const name = values.required(element, nameTag, 'warning');
      if (!name) return [];
      const link = values.text(element, 'lookup-name');
      return {
        name: withinEnvironment(name.value),
        at: element.at,
        type: values.text(element, typeTag) ?? 'javax.sql.DataSource',
        attributes: null,
        link: link && withinEnvironment(link),
      };
    }),
  );
}
