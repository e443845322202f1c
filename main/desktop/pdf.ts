import { BrowserWindow, session } from 'electron';
import { SCHEME } from './pages';
import { confineSession, SANDBOXED } from './security';

const REPORT_URL = `${SCHEME}://report/`;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** Prints a page in a hidden window that runs no script and can load nothing else. One at a time. */
export async function printToPdf(html: string): Promise<Uint8Array> {
  const printSession = session.fromPartition('report');
  confineSession(printSession, REPORT_URL);
  const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': POLICY };
  printSession.protocol.handle(SCHEME, () => new Response(html, { headers }));
  const page = new BrowserWindow({
    show: false,
    webPreferences: { ...SANDBOXED, session: printSession, javascript: false },
  });
  try {
    await page.loadURL(REPORT_URL);
    return await page.webContents.printToPDF({ preferCSSPageSize: true, printBackground: true });
  } finally {
    page.destroy();
    printSession.protocol.unhandle(SCHEME);
  }
}
