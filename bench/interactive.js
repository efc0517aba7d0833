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
/** In milliseconds: how long a page is open before its reader searches. */
const READING_TIME = 1500;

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

/**
 * For each of several saves of a theory, the milliseconds until its page is served with the new text. With `isHasty`, a
 * save comes a second after the last was shown, whether or not the rest of that build is done.
 */
export async function timeSaves({ folder, session, theory, page, saves, isHasty = false, cli = ISADOC }) {
  const server = spawn(process.execPath, [cli, 'serve', '.', '--session', session, '--port', '0'], {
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
      if (!isHasty) await untilLine(/^Built/);
    }
    return times;
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

/**
 * Types each query into a page that has never searched (`cold`), and then once more (`loaded`), with real key presses that
 * wait for no answer. For each key, it gives the milliseconds from the press until the `first` hits are laid out, and
 * until `all` are.
 */
export async function timeKeys(pagePath, queries, executablePath) {
  const browser = await chromium.launch({ executablePath });
  try {
    const times = [];
    for (const query of queries) {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(pagePath).href);
      const cold = await timeQuery(page, query);
      await page.fill('#search', '');
      await page.keyboard.press('Escape');
      times.push({ cold, loaded: await timeQuery(page, query) });
      await page.close();
    }
    return times;
  } finally {
    await browser.close();
  }
}

async function timeQuery(page, query) {
  const log = await page.evaluateHandle(logKeysAndLists);
  await delay(READING_TIME);
  const presses = [];
  for (const key of `/${query}`) {
    presses.push(page.keyboard.press(key));
    await delay(KEY_INTERVAL);
  }
  await Promise.all(presses);
  await page.waitForFunction(({ lists }) => lists.at(-1)?.isComplete, log);
  const { keys, lists } = await log.jsonValue();
  // A key that the next one overtakes is answered only when that one is.
  return keys.map((pressed, position) => {
    const answers = lists.filter(({ length }) => length > position);
    return {
      first: answers.find(({ hasHits, isComplete }) => hasHits || isComplete).time - pressed,
      all: answers.find(({ isComplete }) => isComplete).time - pressed,
    };
  });
}

/** Runs in the page. An event's time is that of the press, so a key that waits for a busy page pays for it. */
function logKeysAndLists() {
  const input = document.querySelector('#search');
  const list = document.querySelector('#search-results');
  const status = document.querySelector('.search-status');
  const log = { keys: [], lists: [] };
  input.addEventListener('keydown', ({ timeStamp }) => log.keys.push(timeStamp));
  let answeredLength = 0;
  const observer = new MutationObserver((changes) => {
    if (changes.some(({ target }) => target === list)) answeredLength = input.value.length;
    const isComplete = /result|Nothing/.test(status.textContent);
    const hasHits = answeredLength === input.value.length && list.querySelector('a.hit') !== null;
    list.getBoundingClientRect();
    log.lists.push({ time: performance.now(), length: input.value.length, hasHits, isComplete });
  });
  for (const target of [list, status]) observer.observe(target, { childList: true });
  return log;
}
