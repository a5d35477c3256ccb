import { expect } from 'chai';
import { onPath, requires } from '../../../test-support/requires.js';
import { listJar, parseJavap, readListing, readOmissions } from '../dist/api-listing.js';
import { hasTomcat } from '../dist/tomcat-home.js';

describe("the API, beside Tomcat's servlet-api.jar", () => {
  let missingFromApi;
  before(async () => ({ missingFromApi } = await import('../dist/api-check.js')));

  it('has every class and member, but for those left out with a reason', () => {
    expect(missingFromApi(readListing())).to.have.members(Object.keys(readOmissions()));
  });

  it('is found to lack a class, a member, an overload or an option that it does not have', () => {
    const lacking = {
      'x.Cookie': ['getFlavour/0', 'getName/1', 'setValue/0', 'static getName/0', 'new/0'],
      'x.HttpServletResponse': ['static SC_UNHEARD_OF'],
      'x.WebServlet': ['filterName/0'],
    };
    const missing = missingFromApi({ ...lacking, 'x.Biscuit': [], 'x.Registration$Static': [], 'x.Part': ['write/1'] });
    const members = Object.entries(lacking).flatMap(([name, own]) => own.map((member) => `${name}#${member}`));
    expect(missing).to.deep.equal([...members, 'x.Biscuit', 'x.Registration$Static']);
  });

  it("reads javap's output", () => {
    const output = `Compiled from "Box.java"
public abstract class a.Box$Lid<T> extends a.Base implements java.lang.Comparable<T> {
  public static final int SIZE;
  public a.Box$Lid();
  protected <U extends a.B<U>> U put(java.util.Map<K, java.util.List<V>>, int...) throws a.Full, a.Shut;
}
class a.Hidden {
  public void run();
}
public interface a.Marker {
}
`;
    expect(parseJavap(output)).to.deep.equal({ 'a.Box$Lid': ['new/0', 'put/2', 'static SIZE'], 'a.Marker': [] });
  });

  it('is compared with what javap lists today', function () {
    requires(this, hasTomcat() && onPath('javap'), 'Tomcat 10.1 and a JDK');
    expect(readListing()).to.deep.equal(listJar());
  });
});
