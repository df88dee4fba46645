import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'
import { iconAtlas } from './scripts/icons/plugin.ts'
import { offlineApp, securityPolicy } from './scripts/sitePlugins.ts'

export default defineConfig({
  // Relative addresses let the site run from any static host and sub-path.
  base: './',
  plugins: [react(), iconAtlas(), securityPolicy(), offlineApp()],
  // The limit, in kB, leaves room for Monaco, which is one chunk loaded on demand.
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 4000 },
  worker: { format: 'es' },
  test: {
    include: ['src/**/*.test.ts', 'scripts/**/*.test.ts'],
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
