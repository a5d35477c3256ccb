import { expect } from 'chai';
import {
  BodyTag,
  BodyTagSupport,
  JspException,
  SimpleTag,
  SimpleTagSupport,
  Tag,
  TagAdapter,
  TagData,
  TagSupport,
} from '@nodelet/jsp';

describe('the tag extension API', () => {
  it('gives the default results of a classic handler', () => {
    const results = (tag) => [tag.doStartTag(), tag.doAfterBody(), tag.doEndTag()];
    expect(results(new TagSupport())).to.deep.equal([Tag.SKIP_BODY, Tag.SKIP_BODY, Tag.EVAL_PAGE]);
    expect(results(new BodyTagSupport())).to.deep.equal([BodyTag.EVAL_BODY_BUFFERED, Tag.SKIP_BODY, Tag.EVAL_PAGE]);
  });

  it('keeps values until release', () => {
    const tag = new BodyTagSupport();
    tag.setId('id');
    for (const key of 'ab') tag.setValue(key, 1);
    tag.removeValue('a');
    expect([tag.getId(), tag.getValue('a'), tag.getValue('b'), [...tag.getValues()]]).to.deep.equal([
      'id',
      null,
      1,
      ['b'],
    ]);
    tag.release();
    expect([tag.getId(), tag.getValues(), tag.getBodyContent()]).to.deep.equal([null, null, null]);
  });

  it('finds an ancestor by class or interface, through adapters', () => {
    const [top, outer, inner, leaf] = [
      new BodyTagSupport(),
      new SimpleTagSupport(),
      new SimpleTagSupport(),
      new TagSupport(),
    ];
    outer.setParent(top);
    inner.setParent(outer);
    leaf.setParent(new TagAdapter(inner));
    expect(TagSupport.findAncestorWithClass(leaf, SimpleTag)).to.equal(inner);
    expect(TagSupport.findAncestorWithClass(leaf, BodyTagSupport)).to.equal(top);
    expect(TagSupport.findAncestorWithClass(top, Tag)).to.equal(null);
    expect(leaf.getParent().getParent().getParent()).to.equal(top);
  });

  it('refuses to use an adapter as a handler', () => {
    for (const method of ['setPageContext', 'setParent', 'doStartTag', 'doEndTag', 'release']) {
      expect(() => new TagAdapter(new SimpleTagSupport())[method](null)).to.throw(`has no ${method}`);
    }
  });

  it('tells fixed attributes from those of a request', () => {
    const data = new TagData([['id', 'a']]);
    data.setAttribute('b', TagData.REQUEST_TIME_VALUE);
    expect([data.getId(), data.getAttributeString('c'), [...data.getAttributes()]]).to.deep.equal([
      'a',
      null,
      ['id', 'b'],
    ]);
    expect(() => data.getAttributeString('b')).to.throw('no fixed text');
  });

  it('has the old name for a cause', () => {
    const cause = new JspException('inner');
    expect(new JspException('outer', cause).getRootCause()).to.equal(cause);
  });
});
