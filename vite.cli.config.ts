import { defineConfig } from 'vite'

// The command line is one file with its dependencies inside, so the package installs nothing else.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'packwright.js' } },
  },
})
