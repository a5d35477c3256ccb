import { STATUS_CODES } from 'node:http';
import { expect } from 'chai';
import * as api from '../../dist/index.js';

/** The constants that are not named after the phrase that Node has for their status. */
const OTHER_NAMES = {
  SC_MOVED_TEMPORARILY: 302,
  SC_REQUEST_ENTITY_TOO_LARGE: 413,
  SC_REQUEST_URI_TOO_LONG: 414,
  SC_REQUESTED_RANGE_NOT_SATISFIABLE: 416,
  SC_UNPROCESSABLE_CONTENT: 422,
};
const BY_PHRASE = Object.fromEntries(
  Object.entries(STATUS_CODES).map(([code, phrase]) => [`SC_${phrase.toUpperCase().replace(/\W/g, '_')}`, +code]),
);

describe('the status constants', () => {
  const names = Object.keys(api).filter((name) => name.startsWith('SC_'));

  it('are the 45 of Servlet 6.1, each with the number that its name means', () => {
    expect(names).to.have.length(45);
    for (const name of names) expect(api[name], name).to.equal(OTHER_NAMES[name] ?? BY_PHRASE[name]);
  });

  it('are on the interface and on a wrapper too', () => {
    const wrapper = new api.HttpServletResponseWrapper({});
    for (const name of names) expect([api.HttpServletResponse[name], wrapper[name]]).to.eql([api[name], api[name]]);
  });
});
