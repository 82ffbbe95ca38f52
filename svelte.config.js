import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    // Compressed ahead of time, the scripts are a tenth smaller than a server has time to make them.
    adapter: adapter({ precompress: true }),
    // Relative paths let the built site work under any prefix.
    paths: { relative: true },
    serviceWorker: {
      // The layout registers it, once the page has loaded.
      register: false,
      // Many hosts refuse to send a dot file, and one copy of the widget answers to both its names.
      files: (file) => !file.startsWith('.') && file !== 'embed-plain.html',
    },
  },
};
