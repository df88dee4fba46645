import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { PNG } from 'pngjs'

const SIZE = 32
const COLUMNS = 48
/** The manifest that covers the oldest supported version. */
const OLDEST_MANIFEST = '1.20.json'

// Only this package's data files are read: its code is under the GPL.
const PACKAGE = createRequire(import.meta.url).resolve('minecraft-textures/package.json')
const TEXTURES = join(dirname(PACKAGE), 'dist/textures')

const byVersion = new Intl.Collator('en', { numeric: true }).compare

/** Item id to its image file. An item keeps the picture of the last version that had it. */
function itemTextures(): Map<string, string> {
  const versions = readdirSync(join(TEXTURES, 'manifest'))
    .filter((name) => /^[\d.]+\.json$/.test(name) && byVersion(name, OLDEST_MANIFEST) >= 0)
    .map((name) => name.replace('.json', ''))
    .toSorted(byVersion)
  const textures = new Map<string, string>()
  for (const version of versions) {
    const manifest = JSON.parse(
      readFileSync(join(TEXTURES, 'manifest', `${version}.json`), 'utf8'),
    ) as { items: { id: string; texture: string }[] }
    for (const { id, texture } of manifest.items)
      textures.set(id.replace('minecraft:', ''), texture)
  }
  return textures
}

/** Writes `items.png`, a grid of every item's icon, and `items.json`, which gives each item's cell. */
export function buildIconAtlas(outDir: string): void {
  const textures = itemTextures()
  const files = [...new Set(textures.values())]
  const atlas = new PNG({ width: COLUMNS * SIZE, height: Math.ceil(files.length / COLUMNS) * SIZE })
  files.forEach((file, cell) => {
    const icon = PNG.sync.read(readFileSync(join(TEXTURES, 'assets', file)))
    const [x, y] = [(cell % COLUMNS) * SIZE, Math.floor(cell / COLUMNS) * SIZE]
    PNG.bitblt(icon, atlas, 0, 0, SIZE, SIZE, x, y)
  })
  const cells = Object.fromEntries([...textures].map(([id, file]) => [id, files.indexOf(file)]))
  mkdirSync(outDir, { recursive: true })
  // Unfiltered rows of pixel art compress best.
  writeFileSync(
    join(outDir, 'items.png'),
    PNG.sync.write(atlas, { filterType: 0, deflateStrategy: 0 }),
  )
  writeFileSync(join(outDir, 'items.json'), JSON.stringify({ size: SIZE, columns: COLUMNS, cells }))
}

/** Whether `outDir` holds an atlas written since the icons were installed and this script changed. */
export function isAtlasCurrent(outDir: string): boolean {
  // npm gives installed files a fixed modification time, so the change time is what tells.
  const changed = Math.max(statSync(PACKAGE).ctimeMs, statSync(new URL(import.meta.url)).mtimeMs)
  return ['items.png', 'items.json']
    .map((name) => join(outDir, name))
    .every((file) => existsSync(file) && statSync(file).mtimeMs >= changed)
}
