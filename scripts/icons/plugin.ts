import { join } from 'node:path'
import type { Plugin } from 'vite'
import { buildIconAtlas, isAtlasCurrent } from './atlas.ts'

/** Keeps the item atlas in `public/icons`, which is never committed. */
export function iconAtlas(): Plugin {
  return {
    name: 'icon-atlas',
    // The dev server lists the public folder before any later hook runs.
    configResolved({ publicDir }) {
      const outDir = join(publicDir, 'icons')
      if (publicDir !== '' && !isAtlasCurrent(outDir)) buildIconAtlas(outDir)
    },
  }
}
