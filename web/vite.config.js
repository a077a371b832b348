// One configuration for every app: `npx vite web/crm --config web/vite.config.js` develops against `npm start`.
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the page's <base> alone decides under which path an app lives.
  base: './',
  build: {
    emptyOutDir: true,
    // A host's content security policy may forbid data: URLs.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
    license: { fileName: 'licenses.md' },
    rolldownOptions: { checks: { pluginTimings: false, moduleLevelDirective: false } },
  },
  server: { proxy: { '/api': `http://127.0.0.1:${process.env.PORT ?? 3000}` } },
});
