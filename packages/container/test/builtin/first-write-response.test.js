import { expect } from 'chai';
import { PrintWriter, StringWriter } from '@nodelet/servlet-api';
import { FirstWriteResponse } from '../../dist/builtin/filters/first-write-response.js';

describe('FirstWriteResponse', () => {
  function watched() {
    const calls = [];
    const recorder = (target, ...names) =>
      Object.assign(target, Object.fromEntries(names.map((name) => [name, () => void calls.push(name)])));
    const stream = recorder({}, 'write', 'flush', 'close', 'drain', 'isReady', 'setWriteListener');
    const writer = recorder(new PrintWriter(new StringWriter()), 'write', 'flush', 'close', 'checkError', 'drain');
    const response = new FirstWriteResponse({ getOutputStream: () => stream, getWriter: () => writer });
    response.beforeBody = () => calls.push('before');
    return { response, calls };
  }

  for (const [getter, committing, others] of [
    ['getOutputStream', ['write', 'flush', 'close'], ['drain', 'isReady', 'setWriteListener']],
    ['getWriter', ['write', 'flush', 'close', 'checkError'], ['drain']],
  ]) {
    it(`is told once, before the first call on ${getter}() that may commit`, () => {
      for (const name of [...committing, ...others]) {
        const { response, calls } = watched();
        expect(response[getter]()).to.equal(response[getter]());
        response[getter]()[name]('x');
        response[getter]()[name]('x');
        expect(calls).to.eql(committing.includes(name) ? ['before', name, name] : [name, name]);
      }
    });
  }
});
