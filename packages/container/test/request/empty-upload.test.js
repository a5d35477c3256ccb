import { expect } from 'chai';
import { classes, servlet, useApp } from '../support.js';

describe('an upload with no body', () => {
  const app = useApp(
    classes(
      servlet('/up', `doPost(req, res) { res.getWriter().print(req.getParts().length); }`, '@api.MultipartConfig'),
    ),
  );

  it('has no parts, as on Tomcat', async () => {
    const headers = { 'content-type': 'multipart/form-data; boundary=b' };
    expect(await app.text('/up', { method: 'POST', headers })).to.equal('0');
  });
});
