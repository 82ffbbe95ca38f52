import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    adapter: adapter(),
    // Relative paths let the built site work under any prefix.
    paths: { relative: true },
    // The layout registers it, once the page has loaded.
    serviceWorker: { register: false },
  },
};
