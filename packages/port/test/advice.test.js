import { expect } from 'chai';
import { java, portProject } from './support.js';

describe('the advice for', () => {
  const OTHERS = {
    'src/app/Basket.java': 'package app; public class Basket { int total; }',
    'src/app/dao/UserDao.java': 'package app.dao; public class UserDao {}',
    'src/app/Mailer.java': 'package app; import javax.mail.*; class Mailer { static Session open() { return null; } }',
    'src/app/Route.java': 'package app; @interface Route { String value(); }',
    'src/app/Refused.java': 'package app; class Refused extends org.acme.db.Failure {}',
  };
  for (const [what, imports, code, expected] of [
    ['a misspelt class of the JDK', '', 'new ArayList<String>();', /ArayList is neither.* Did you mean "ArrayList"\?$/],
    ['a misspelt class of the project', '', 'new Baskett();', /Did you mean "Basket"\?$/],
    ['a misspelt import', 'java.util.HashMapp', 'new HashMapp();', /Did you mean "java.util.HashMap"\?$/],
    ["a misspelt import of the project's", 'app.dao.UserDAO', 'new UserDAO();', /Did you mean "app.dao.UserDao"\?$/],
    ['a class of the Servlet API', 'javax.servlet.http.Cokie', 'new Cokie();', /mean "javax.servlet.http.Cookie"\?$/],
    ['a missing import', '', 'new UserDao();', /UserDao is not imported.* Did you mean "app.dao.UserDao"\?$/],
    ['a misspelt method', '', '"a".lenght();', /no method lenght\(\).* Did you mean "length"\?$/],
    ['a misspelt variable', '', 'int count = 0; cuont++;', /Did you mean "count"\?$/],
    ['a misspelt receiver', '', 'String request = ""; reqest.trim();', /no variable or class reqest.* mean "request"/],
    ['a real class that is like another', 'java.awt.geom.*', 'new Line2D();', /java.awt.geom.Line2D is [^?]*$/],
    [
      'a class of the JDK beside a library',
      'java.text.*; import org.acme.*',
      'new RuleBasedCollator("");',
      /java\.text\.RuleBasedCollator is/,
    ],
    [
      'two wildcards',
      'org.acme.json.*; import okhttp3.*',
      'new OkHttpClient();',
      /okhttp3.OkHttpClient is .* Use HttpURLConnection/,
    ],
    ['two unknown wildcards', 'org.a.*; import org.b.*', 'new Thing();', /Thing, of org.a.\* or org.b.\*, is neither/],
    ["a type that another file's import names", '', 'Mailer.open().getDebug();', /javax.mail.Session is .* nodemailer/],
    ['an upload library', 'com.oreilly.servlet.*; import org.b.*', 'new MultipartRequest();', /request.getParts/],
    [
      'a logger',
      'org.apache.log4j.Logger',
      'Logger.getLogger("a").nothing();',
      /org.apache.log4j.Logger has no method/,
    ],
    ['an element of an annotation', '', 'Route route = null; route.value();', /of @Route cannot be read.* Reflection/],
    [
      'a package that is provided in part',
      'org.apache.log4j.*',
      'new RollingFileAppender();',
      /org.apache.log4j.RollingFileAppender is/,
    ],
    ['an unknown library', '', 'new org.acme.text.Slug();', /write a library in its place/],
  ]) {
    it(what, async () => {
      const source = java(`${imports && `import ${imports};`} class A { void f() { ${code} } }`);
      const { problems } = await portProject({ ...OTHERS, 'src/app/A.java': source });
      expect(problems.find((line) => line.startsWith('src/app/A.java'))).to.match(expected);
    });
  }

  it('an exception whose superclass is missing is given where it is declared, and not where it is passed on', async () => {
    const source = java('class A { void f() { new RuntimeException(new Refused()); } }');
    const { problems } = await portProject({ ...OTHERS, 'src/app/A.java': source });
    expect(problems.find((line) => line.startsWith('src/app/Refused.java'))).to.match(/org.acme.db.Failure is/);
    expect(problems.filter((line) => line.startsWith('src/app/A.java'))).to.eql([]);
  });
});
