import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { openPage } from '../support/browser.ts';
import { HOSTS, startExample } from '../support/examples.ts';
import { needs } from '../support/needs.ts';

test('the docs page and the sign-up form work in a browser', { timeout: 120_000 }, async ({ skip }) => {
  const executablePath = needs('chromium', skip);
  const password = randomUUID();
  const example = await startExample('podcast', { PODCAST_PASSWORD: password });
  onTestFinished(example.stop);
  const { page, faults } = await openPage({ executablePath });

  for (const host of HOSTS) {
    const { token } = (await example[host].post('/api/login').send({ password })).body;
    await page.goto(`${example.origin(host)}/docs`);
    await page.getByRole('button', { name: 'Authorize', exact: true }).click();
    await page.locator('.auth-container input').fill(token);
    await page.getByRole('button', { name: 'Apply credentials' }).click();
    await page.locator('.btn-done').click();
    await page.locator('#operations-Episodes-listEpisodes .opblock-summary-control').click();
    await page.getByRole('button', { name: 'Try it out' }).click();
    await page.getByRole('button', { name: 'Execute' }).click();
    expect(await page.locator('.live-responses-table').innerText()).toContain('Why order matters');
  }

  await page.goto(example.origin('Express'));
  await page.getByLabel('Name').fill('A Listener');
  await page.getByLabel('Email').fill('listener@example.com');
  await page.getByRole('button', { name: 'Subscribe' }).click();
  await page.waitForURL('**/thanks');
  expect(await page.locator('main').innerText()).toContain('You are on the list');
  await page.getByRole('link', { name: 'API docs' }).click();
  await page.getByText('Show one episode').waitFor();
  expect(faults).toEqual([]);
});
