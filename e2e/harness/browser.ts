import { chromium, type Browser } from 'playwright-core';

/** Starts the Chromium that scripts/lib/tools.sh found. It can reach nothing but the loopback address. */
export function launchBrowser(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM;
  if (!executablePath) {
    throw new Error('Set CHROMIUM to the path of Chromium or Chrome, or run this through scripts/test.');
  }
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}
