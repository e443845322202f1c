// Electron's security checklist, on the packaged app. Every address here is that of the test's own server.
import { extractFile, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { test as base, expect } from '@playwright/test';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { english } from '../../app/messages/word';
import { ELECTRON, launch, scratch, type RunningApp } from '../e2e/testing/launch';
import { doWholeJob, RESOURCES } from './whole-job';

const APP_URL = 'coilnest://app/';

const test = base.extend<{ server: { url: string; requests: string[] }; running: RunningApp }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
  async server({}, use) {
    const requests = [];
    const server = createServer((request, response) => (requests.push(request.url), response.end('ok')));
    server.on('connect', (request, socket) => (requests.push(request.url), socket.destroy()));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use({ url: `http://127.0.0.1:${server.address().port}/`, requests });
    server.close().closeAllConnections();
  },
  // The server is also the app's proxy, so whatever Chromium asks for ends there.
  async running({ server }, use) {
    const running = await launch({
      args: [`--proxy-server=${server.url.slice(0, -1)}`, '--proxy-bypass-list=<-loopback>'],
    });
    await use(running);
    await running.close();
  },
});

const call = async (page, name, argument?) =>
  JSON.parse(await page.evaluate((args) => window.coilnest.call(...args), [name, JSON.stringify(argument)]));

test('the page is sandboxed and isolated, and has only its bridge', async ({ running: { app, page } }) => {
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    nodeIntegrationInSubFrames: false,
    webSecurity: true,
    allowRunningInsecureContent: false,
    experimentalFeatures: false,
    webviewTag: false,
  });
  expect(await page.evaluate(() => ['require', 'process', 'Buffer'].filter((name) => name in window))).toEqual([]);
  expect(await page.evaluate(() => Object.keys(window.coilnest))).toEqual(['call', 'listen']);
});

test('the policy stops inline script, eval, frames and connections', async ({ running: { page }, server }) => {
  await page.evaluate((url) => {
    window.stopped = new Set();
    document.addEventListener('securitypolicyviolation', (event) =>
      window.stopped.add(`${event.effectiveDirective} ${event.blockedURI.split(':')[0]}`),
    );
    const add = (tag, fields) => document.body.append(Object.assign(document.createElement(tag), fields));
    add('script', { textContent: 'window.ran = true' });
    add('script', { src: url });
    document.body.insertAdjacentHTML('beforeend', '<style>body { color: red }</style>');
    add('img', { src: url });
    add('iframe', { src: url });
    // The debugger is exempt from the policy, so the page itself must be the one to evaluate.
    setTimeout(window['eval'], 0, 'window.ran = true');
    fetch(url).catch(() => undefined);
  }, server.url);
  await expect
    .poll(() => page.evaluate(() => [...window.stopped].sort()))
    .toEqual([
      'connect-src http',
      'frame-src http',
      'img-src http',
      'script-src eval',
      'script-src-elem http',
      'script-src-elem inline',
      'style-src-elem inline',
    ]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(server.requests).toEqual([]);
});

test('the page cannot navigate, open a window or get a permission', async ({ running: { app, page }, server }) => {
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  expect(await page.evaluate((url) => window.open(url) === null, server.url)).toBe(true);
  const outcome = await app.evaluate(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    void webContents.executeJavaScript(`location.href = '${url}'`);
    return new Promise((done) =>
      webContents.once('will-navigate', ({ defaultPrevented }) =>
        done({ defaultPrevented, url: webContents.getURL(), windows: BrowserWindow.getAllWindows().length }),
      ),
    );
  }, server.url);
  expect(outcome).toEqual({ defaultPrevented: true, url: APP_URL, windows: 1 });
  expect(server.requests).toEqual([]);
});

test('main refuses an unknown call, a wrong argument and a path that was not chosen', async ({ running }) => {
  const { page, answer } = running;
  const [folder, output] = [scratch(), scratch()];
  const [path, drawing] = [join(folder, 'job.coilnest'), join(folder, 'part.dxf')];
  copyFileSync('test/fixtures/format-1/job.coilnest', path);
  copyFileSync(join(RESOURCES, 'samples/gusset.dxf'), drawing);
  const before = readFileSync(path, 'utf8');
  const saved = JSON.parse(before);
  const { job, plan } = saved.workbench.outcome;

  for (const [name, argument, reason] of [
    ['constructor', undefined, /no such call/],
    ['loadDataFile', 'session', /library/],
    ['nest', { job, time: -1 }, /time/],
    ['saveText', { name: 'folder/a.csv', text: '' }, /name/],
    ['openJob', path, /not chosen/],
    ['restoreJob', path, /not chosen/],
    ['saveSession', { path }, /not chosen/],
    ['saveJob', { job: { ...saved, name: 'other' }, path }, /not chosen/],
    ['readDrawing', { name: 'part.dxf', path: drawing, options: {} }, /not chosen/],
    ['exportPlan', { job, plan, options: {}, folder: output, overwrite: true }, /not chosen/],
    ['showFolder', output, /not chosen/],
  ]) {
    const reply = await call(page, name, argument);
    expect(Object.keys(reply), name).toEqual(['failure']);
    expect(english(reply.failure.reason), name).toMatch(reason);
  }
  expect([readFileSync(path, 'utf8'), readdirSync(output)]).toEqual([before, []]);

  await answer(path);
  await call(page, 'chooseJob');
  expect((await call(page, 'openJob', path)).value.job.name).toBe(saved.name);
});

test('main answers no other window', async ({ running: { app } }) => {
  const reply = await app.evaluate(async ({ app, BrowserWindow }, url) => {
    const webPreferences = { sandbox: true, preload: `${app.getAppPath()}/out/preload/index.cjs` };
    const other = new BrowserWindow({ show: false, webPreferences });
    await other.loadURL(url);
    return other.webContents.executeJavaScript(`coilnest.call('loadDataFile', '"library"')`);
  }, APP_URL);
  expect(english(JSON.parse(reply).failure.reason)).toMatch(/did not come from the window/);
});

test('a whole job makes no network request', async ({ running, server }) => {
  await doWholeJob(running);
  const ask = (partition) =>
    running.app.evaluate(
      ({ session }, [name, url]) =>
        session
          .fromPartition(name)
          .fetch(url)
          .then(
            () => 'answered',
            () => 'blocked',
          ),
      [partition, server.url],
    );
  expect(await ask('')).toBe('blocked');
  expect(server.requests).toEqual([]);

  // A session that the app has not confined does reach the server, and by way of the proxy.
  await running.app.evaluate(({ session }) => session.fromPartition('control').setSpellCheckerLanguages([]));
  expect(await ask('control')).toBe('answered');
  expect(server.requests).toEqual([server.url]);
});

test('no network module is bundled', () => {
  const archive = join(RESOURCES, 'app.asar');
  const required = listPackage(archive, { isPack: false })
    .filter((path) => path.endsWith('.cjs'))
    .flatMap((path) => [...`${extractFile(archive, path.slice(1))}`.matchAll(/require\(["'](?:node:)?(\w+)/g)])
    .map(([, name]) => name);
  expect(required).toContain('worker_threads');
  expect(required.filter((name) => /^(net|tls|https?|http2|dns|dgram|child_process)$/.test(name))).toEqual([]);
});

test('the executable is no general Node', async () => {
  const [off, on] = ['0', '1'].map((state) => state.charCodeAt(0));
  expect(await getCurrentFuseWire(ELECTRON)).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
  });
});
