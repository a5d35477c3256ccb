import { expect } from 'chai';
import { requires } from '../../../test-support/requires.js';
import { CHROMIUM, launchChromium } from './chromium.js';
import { HOSTILE, serveExamples, temporaryFolder } from './support.js';

describe('The examples in Chromium', function () {
  this.timeout(90_000);
  let folder, server, browser, page, faults;

  before(async function () {
    requires(this, CHROMIUM, 'Chromium');
    folder = temporaryFolder();
    server = await serveExamples(
      ['GlobalTracking', 'catalogapp', 'blog', 'wsxseditor', 'approval', 'get-post'],
      folder.path,
    );
    browser = await launchChromium();
    page = await browser.newPage({ baseURL: `http://127.0.0.1:${server.port}` });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => (faults.push(`A script of the user's ran: ${dialog.message()}`), dialog.dismiss()));
  });

  after(async () => {
    await browser?.close();
    await server?.close();
    folder?.remove();
  });

  beforeEach(() => (faults = []));
  afterEach(() => expect(faults).to.eql([]));

  const fill = (label, text) => page.getByRole('textbox', { name: label }).fill(text);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  /** Fails by timing out. */
  const see = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();

  it('drives a shipment from the workbench', async () => {
    await page.goto('/GlobalTracking/');
    await press('Create');
    await see('#status', '201');
    await fill('Status', 'delivered');
    await press('Update');
    await see('#answer', '<status>delivered</status>');
    await press('Delete');
    await see('#status', '204');
    await press('Look up');
    await see('#status', '404');
  });

  it('drives the catalog from its test client', async () => {
    await page.goto('/catalogapp/');
    await press('Create');
    await see('#answer', '<Id>3</Id>');
    await fill(/^Id/, '3');
    await fill(/^Item/, '<Item><Name>Hat</Name><Price>9</Price></Item>');
    await press('Update');
    await see('#answer', '<Name>Hat</Name>');
    await press('Delete');
    await see('#request', 'POST /catalogapp/RestService/item/3/d');
    await press('Read');
    await see('#status', '404');
  });

  it('posts, edits and deletes a blog entry', async () => {
    await page.goto('/blog/');
    await fill('Title', HOSTILE);
    await fill('Text', HOSTILE);
    await press('Post');
    await see('section h2', 'Edit');
    expect(await page.inputValue('[name=title]')).to.equal(HOSTILE);
    await fill('Title', 'Edited');
    await press('Save');
    await see('article h2', 'Edited');
    expect(await page.textContent('article .text')).to.equal(HOSTILE);
    await press('Delete');
    await see('section h2', 'New entry');
    expect(await page.locator('article h2').allTextContents()).to.eql(['Every entry is a resource']);
  });

  it('writes documents only once the cookie is set', async () => {
    await page.goto('/wsxseditor/');
    await page.getByRole('link', { name: 'About this service' }).click();
    await see('#status', 'GET: 200');
    await fill('Title', HOSTILE);
    await press('Save');
    await see('#status', 'PUT: 401');
    await fill('Name', 'editor');
    await page.getByLabel('Password').fill('example');
    await press('Remember');
    await press('Create');
    await see('#status', 'POST: 201');
    expect(await page.locator('#documents a').allTextContents()).to.eql(['About this service', HOSTILE]);
    await press('Delete');
    await see('#status', 'DELETE: 204');
  });

  it('takes a request for approval through login, comment, decision and deletion', async () => {
    const signIn = async (user, password = 'example') => {
      await fill('Name', user);
      await page.getByLabel('Password').fill(password);
      await press('Sign in');
    };
    const reopenAs = async (user) => {
      await press('Sign out');
      await signIn(user);
      await page.getByRole('link', { name: 'A day off' }).click();
    };
    await page.goto('/approval/');
    await signIn('clerk', 'wrong');
    await see('[role=alert]', 'wrong');
    await signIn('clerk');
    await fill('Type', 'Leave');
    await fill('Description', 'A day off');
    await press('Submit');
    await see('#history', 'Submitted by Clerk');
    await fill('Comments', HOSTILE);
    await press('Comment');
    await see('#history', HOSTILE);
    expect(await page.locator('main button').allTextContents()).to.eql(['Comment', 'Delete']);
    await reopenAs('manager');
    await press('Approve');
    await see('#state', 'Approved');
    await reopenAs('clerk');
    await press('Delete');
    await see('h2', 'New request');
    expect(await page.locator('tr').count()).to.equal(2);
  });

  it('renders a request through its XSL stylesheet', async function () {
    await page.goto('/approval/rfa/1');
    // Chromium has announced that it will drop XSLT, so no CI can insist on it.
    if (!(await page.evaluate(() => 'XSLTProcessor' in globalThis))) {
      console.log(`\n  Skipped, as this Chromium has no XSLT: ${this.test.fullTitle()}`);
      this.skip();
    }
    await see('article h2', 'Purchase, no. 1');
    expect(await page.getAttribute('article h2 a', 'href')).to.equal('/approval/inbox/1');
  });

  it('submits the form with a repeated parameter', async () => {
    await page.goto('/get-post/');
    await press('Submit');
    await see('h1', 'POST request');
    expect(await page.locator('#parameters div').allTextContents()).to.eql(['one', 'two', 'three', 'submit']);
  });
});
