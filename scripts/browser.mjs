import { homedir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { aptInstall, canUseApt, findProgram, isRoot } from './programs.mjs';

const CHROME_NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  join(process.env.PROGRAMFILES ?? '/', 'Google/Chrome/Application/chrome.exe'),
];

const CHROME_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  // Chromium does not start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];

async function downloadChrome() {
  const { Browser, detectBrowserPlatform, install } = await import('@puppeteer/browsers');
  const { PUPPETEER_REVISIONS } = await import('puppeteer-core/internal/revisions.js');
  const cacheDir = join(homedir(), '.cache', 'puppeteer');
  const build = { browser: Browser.CHROME, platform: detectBrowserPlatform(), buildId: PUPPETEER_REVISIONS.chrome };
  return (await install({ ...build, cacheDir })).executablePath;
}

/** `CHROME_PATH`, else an installed Chrome or Chromium, else Debian's package, else Chrome for Testing. */
export async function chromePath() {
  const installed = process.env.CHROME_PATH || findProgram(...CHROME_NAMES);
  if (installed) return installed;
  if (!canUseApt) return downloadChrome();
  aptInstall('chromium', 'fonts-dejavu-core');
  return findProgram('chromium');
}

export const firefoxPath = () => process.env.FIREFOX_PATH || findProgram('firefox-esr', 'firefox');

/** Puppeteer's launch options for `chrome` or `firefox`. */
export async function launchOptions(browser = process.env.BOBBIN_BROWSER ?? 'chrome') {
  if (browser === 'chrome') return { browser, executablePath: await chromePath(), args: CHROME_FLAGS };
  const executablePath = firefoxPath();
  if (!executablePath) throw new Error('Firefox is not installed. Install it, or set FIREFOX_PATH.');
  return { browser, executablePath, args: [] };
}

export async function launchBrowser({ browser, args = [], ...rest } = {}) {
  const options = await launchOptions(browser);
  return puppeteer.launch({ ...options, ...rest, args: [...options.args, ...args] });
}
