import { defineConfig } from 'vite'

// The command line has its dependencies inside, so the package installs nothing else.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'packwright.js', chunkFileNames: '[name].js' } },
  },
})
