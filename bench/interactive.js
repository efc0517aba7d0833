import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { ISADOC } from './measure.js';

/** In milliseconds: a quick typist's time between two keys, such as `/` and a query's first. */
const KEY_INTERVAL = 150;

/** The connection on which a page is told to reload. */
async function reloadSocket(address) {
  const headers = {
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': '13',
    'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
  };
  const [, socket] = await once(request(address, { headers }).end(), 'upgrade');
  return socket.resume();
}

/** For each of several saves of a theory, the milliseconds until its page is served with the new text. */
export async function timeSaves({ folder, session, theory, page, saves }) {
  const server = spawn(process.execPath, [ISADOC, 'serve', '.', '--session', session, '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  async function untilLine(pattern) {
    for (let line = await lines.next(); !line.done; line = await lines.next())
      if (pattern.test(line.value)) return line.value;
    throw new Error('The server has ended');
  }
  try {
    const [address] = /http:\S+/.exec(await untilLine(/^Serving/));
    const original = readFileSync(theory, 'utf8');
    const fetchPage = async () => (await fetch(address + page)).text();
    const times = [];
    for (let save = 0; save < saves; save++) {
      const mark = `Edition${save}x`;
      // As a browser does that has the page open.
      await fetchPage();
      const socket = await reloadSocket(address);
      await delay(1000);
      const start = performance.now();
      writeFileSync(theory, original.replace(/^text ?\\<open>/m, `$& ${mark}`));
      do await once(socket, 'data');
      while (!(await fetchPage()).includes(mark));
      times.push(performance.now() - start);
      socket.destroy();
      await untilLine(/^Built/);
    }
    return times;
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

/** For each key of each query, the milliseconds from the key press until the search shows results for it. */
export async function timeKeys(site, queries, executablePath) {
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    await page.goto(`${pathToFileURL(site)}/index.html`);
    await page.focus('#search');
    const times = [];
    for (const query of queries) {
      for (let length = 1; length <= query.length; length++) {
        await delay(KEY_INTERVAL);
        times.push(await page.evaluate(typeAndWait, query.slice(0, length)));
      }
    }
    return times;
  } finally {
    await browser.close();
  }
}

function typeAndWait(text) {
  const input = document.querySelector('#search');
  const start = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      document.body.getBoundingClientRect();
      resolve(performance.now() - start);
    });
    observer.observe(document.querySelector('#search-results'), { childList: true });
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
}
