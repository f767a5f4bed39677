import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

// Playwright already turns off Chromium's background networking, updates and sync.
const FLAGS = ['--disable-gpu', '--disable-quic'];

function findChromium() {
  const { CHROMIUM, PATH = '' } = process.env;
  const candidates = NAMES.flatMap((name) => PATH.split(delimiter).map((directory) => join(directory, name)));
  const found = CHROMIUM || candidates.find(existsSync);
  if (!found) throw new Error(`None of ${NAMES.join(', ')} is on PATH. Install one, or set CHROMIUM to its path.`);
  return found;
}

/**
 * Runs Chromium for the tests of a file. The function that it gives opens a fresh tab until the running test ends, with
 * paths relative to `address`. An uncaught error in the page, or a request to another origin, fails that test.
 */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  });
  afterAll(() => browser?.close());

  return async (address) => {
    const page = await browser.newPage({ baseURL: address });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== address) faults.push(`requested ${request.url()}`);
    });
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    return page;
  };
}
