import { expect } from 'chai';
import { attribute, classes, CORE, OWN, tag, tld, TS, withApp } from '../pages.js';

describe('beans written the JavaScript way', () => {
  const site = withApp({
    'WEB-INF/x.tld': tld(
      tag(
        'Show',
        'empty',
        attribute('scope') + attribute('size') + attribute('label') + attribute('count', '<type>int</type>'),
      ),
    ),
    ...classes({
      Plain: "{ name = ''; age = 0; member = false; tags = []; any = null; }",
      Guarded: '{ admin = false; #age = 0; getAge() { return this.#age; } setAge(age) { this.#age = age; } }',
      Show: `extends jsp.SimpleTagSupport { size = 0; label = ''; count = null; scope = 1;
        setScope(name) { this.scope = name.length; this.label = name; }
        doTag() { this.getJspContext().getOut().print(JSON.stringify([this.size, this.label, this.count])); } }`,
    }),
  });
  const fill = (type) => `${TS}<jsp:useBean id="b" class="x.${type}"/><jsp:setProperty name="b" property="*"/>`;

  const plain = site.page(`${fill('Plain')}<%= JSON.stringify(b) %> <%= Object.getPrototypeOf(b).constructor.name %>`);
  it('converts parameters to the types that the fields have', async () => {
    expect(await plain('?name=7&age=7&member=true&tags=a&tags=b&any=1')).to.equal(
      '{"name":"7","age":7,"member":true,"tags":["a","b"],"any":"1"} Plain',
    );
  });

  it('lets no parameter reach a prototype, or add a property', async () => {
    expect(await plain('?__proto__=a&constructor=b&toString=c&__proto__.d=e&other=f')).to.equal(
      '{"name":"","age":0,"member":false,"tags":[],"any":null} Plain',
    );
  });

  it('says which property a bad value was for', async () => {
    await plain('?age=x');
    expect(site.app.log()).to.include('The property "age" of x.Plain needs a value of type double.');
  });

  const guarded = site.page(`${fill('Guarded')}<%= [b.admin, b.getAge() + 1] %>`);
  it('keeps parameters from the fields of a bean that has getters', async () => {
    expect(await guarded('?admin=true&age=1')).to.equal('[false, 2]');
  });

  const values = site.page(
    `${TS}<%@ page import="x.Plain" %><jsp:useBean id="b" class="Plain"/><jsp:useBean id="s" class="java.lang.String"/>` +
      '<jsp:useBean id="late" beanName="${\'x.Plain\'}" type="x.Plain"/><jsp:setProperty name="b" property="age" value="${\'3\'}"/>' +
      '<jsp:setProperty name="b" property="any" value="<%= { a: 1 } %>"/><%= JSON.stringify([b.age, b.any, s, late.age]) %>',
  );
  it('coerces a value from EL, and takes one from a script as it is', async () => {
    expect(await values()).to.equal('[3,{"a":1},"",0]');
  });

  const handler = site.page(
    `${OWN}<x:Show size="2" label="\${4 / 2}" count="3"/><x:Show size="\${4 / 2}" label="\${none}"/>`,
  );
  it('sets the fields of a tag handler that has no setters', async () => {
    expect(await handler()).to.equal('[2,"2.0",3][2,"",null]');
  });

  const named = site.page(`${OWN}<x:Show scope="session"/>`);
  it('gives a setter text that does not fit its field', async () =>
    expect(await named()).to.equal('[0,"session",null]'));

  const misspelt = site.page('<jsp:useBean id="b" class="x.Plain"/><jsp:getProperty name="b" property="nmae"/>');
  const absent = site.page('<jsp:getProperty name="nobody" property="name"/>');
  it('explains a missing property or bean', async () => {
    await Promise.all([misspelt(), absent()]);
    expect(site.app.log()).to.include('x.Plain has no property "nmae" to read. Did you mean "name"?');
    expect(site.app.log()).to.include('No scope has a bean named "nobody".');
  });

  const objects = site.page(
    `${TS}${CORE}<% pageContext.setAttribute('o', { a: 1, b: 2 }); pageContext.setAttribute('s', new Set('xy')); %>` +
      '<c:set target="${o}" property="a" value="${none}"/><c:set target="${o}" property="c" value="3"/>' +
      '<c:catch><c:set target="${o}" property="__proto__" value="${s}"/></c:catch>' +
      '<c:forEach var="e" items="${o}">${e.key}${e.value}</c:forEach><c:forEach var="e" items="${s}">${e}</c:forEach>',
  );
  it('takes a plain object as a map in core tags', async () => expect(await objects()).to.equal('b2c3xy'));
});
