import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';
import { lessons } from './src/tooling/lessons.ts';
import { listings } from './src/tooling/listings.ts';

export default defineConfig({
  plugins: [listings(), lessons(), sveltekit()],
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] } },
      // Apart, because these install the built package.
      {
        extends: true,
        test: { name: 'package', include: ['tests/package/**/*.test.ts'], hookTimeout: 300_000 },
      },
      // Apart, because these need g++.
      {
        extends: true,
        test: { name: 'listings', include: ['tests/listings/**/*.test.ts'], hookTimeout: 120_000 },
      },
    ],
  },
});
