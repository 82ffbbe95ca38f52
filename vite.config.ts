import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [sveltekit()],
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] } },
      // Apart, because these need g++.
      {
        extends: true,
        test: { name: 'listings', include: ['tests/listings/**/*.test.ts'], hookTimeout: 120_000 },
      },
    ],
  },
});
