import type { TagLibrary } from '../../taglib/library.js';
import { DateParamTag, ParamTag, QueryTag, SetDataSourceTag, TransactionTag, UpdateTag } from './tags.js';

const TEXT = { type: 'String' };
const ANY = { type: 'Object' };
const COUNT = { type: 'int' };
const NAME = { ...TEXT, literal: true };
const within = ['query', 'update'];
const SOURCED = { var: NAME, scope: NAME, dataSource: ANY };

export const SQL: TagLibrary = {
  tags: {
    setDataSource: {
      handler: SetDataSourceTag,
      body: 'empty',
      attributes: { ...SOURCED, driver: TEXT, url: TEXT, user: TEXT, password: TEXT },
    },
    query: {
      handler: QueryTag,
      body: 'JSP',
      attributes: { ...SOURCED, var: { ...NAME, required: true }, sql: TEXT, startRow: COUNT, maxRows: COUNT },
    },
    update: { handler: UpdateTag, body: 'JSP', attributes: { ...SOURCED, sql: TEXT } },
    transaction: { handler: TransactionTag, body: 'JSP', attributes: { dataSource: ANY, isolation: TEXT } },
    param: { handler: ParamTag, body: 'JSP', within, attributes: { value: ANY } },
    dateParam: {
      handler: DateParamTag,
      body: 'empty',
      within,
      attributes: { value: { ...ANY, required: true }, type: TEXT },
    },
  },
};
