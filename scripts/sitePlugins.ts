import type { Plugin } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { SECURITY_POLICY } from '../src/cli/securityPolicy.ts'

/** Puts the policy in the page, so that it holds on a host that sets no headers. */
export function securityPolicy(): Plugin {
  return {
    name: 'security-policy',
    // The dev server needs an inline script and a socket.
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${SECURITY_POLICY}" />`,
      ),
  }
}

/** The web app manifest, and a service worker that lists every file of the build. */
export function offlineApp(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/workers',
    filename: 'serviceWorker.ts',
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      globPatterns: ['**/*'],
      globIgnores: ['manifest.webmanifest'],
      maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
      rollupFormat: 'iife',
    },
    manifest: {
      name: 'Packwright',
      short_name: 'Packwright',
      description: 'A visual editor for Minecraft Java Edition datapacks.',
      theme_color: '#14773f',
      icons: [
        { src: 'app/logo-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'app/logo-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'app/logo-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
  })
}
