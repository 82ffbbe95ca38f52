import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    // Compressed ahead of time, the scripts are a tenth smaller than a server has time to make them.
    adapter: adapter({ precompress: true }),
    // Relative paths let the built site work under any prefix.
    paths: { relative: true },
    // The layout registers it, once the page has loaded. One copy of the widget is enough to keep offline.
    serviceWorker: { register: false, files: (file) => file !== 'embed-plain.html' },
  },
};
