import { escapeMarkup } from '@nodelet/support/markup';
import { didYouMean, formatProblem, nearest, Problems } from '@nodelet/support/problems';
import { expect } from 'chai';

describe('messages for users', () => {
  it('give place and severity, and only errors count as errors', () => {
    const problems = new Problems();
    problems.warning({ file: 'web.xml', line: 3, column: 7 }, 'Odd.');
    expect(problems.hasErrors).to.equal(false);
    problems.error({ file: 'a.jsp', line: 1, column: 2 }, 'Wrong.');
    expect(problems.hasErrors).to.equal(true);
    expect(problems.list.map(formatProblem)).to.deep.equal(['web.xml:3:7 warning: Odd.', 'a.jsp:1:2 error: Wrong.']);
  });

  it('suggest the nearest name, if one is near', () => {
    expect(didYouMean('SERVLET-nmae', ['servlet-class', 'servlet-name'])).to.equal(' Did you mean "servlet-name"?');
    expect([didYouMean('zebra', ['servlet']), nearest('a', ['b'])]).to.deep.equal(['', null]);
  });

  it('keep text as text in markup', () => {
    expect(escapeMarkup(`<a b="&" c='d'>`)).to.equal('&lt;a b=&quot;&amp;&quot; c=&#39;d&#39;&gt;');
  });
});
