import { serve } from '../cli/serve.ts';

/** Playwright's global set-up. The workers start later, and read the address from the environment. */
export default async function serveForTests(): Promise<() => Promise<void>> {
  const site = await serve({ port: process.env.LONGHAND_TEST_PORT || 0 });
  process.env.LONGHAND_TEST_URL = site.url;
  return site.close;
}
