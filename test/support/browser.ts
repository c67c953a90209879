import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

/** A page that reaches only `hostname`. `faults` collects script errors, failed responses and calls to other hosts. */
export async function openPage(launchOptions, hostname = '127.0.0.1') {
  const browser = await chromium.launch(launchOptions);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
  await page.route(
    (url) => url.hostname !== hostname,
    (route) => faults.push(route.request().url()) && route.abort(),
  );
  return { page, faults };
}
