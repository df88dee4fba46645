import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, resolve, sep } from 'node:path'
import type { Entry } from '../pack/archive/entry'
import type { FoundPack } from '../pack/archive/foundPack'
import { readLibraryFolder, readLibraryZip } from '../pack/archive/readLibrary'
import { readFolder, readZip } from '../pack/archive/readPacks'
import { CliError } from './command'

/** The one pack in a zip or folder. The file at `skipped` is never taken as part of a folder. */
export function loadPack(path: string, skipped?: string): Promise<FoundPack> {
  return load(path, { folder: readFolder, zip: readZip }, skipped)
}

/** As `loadPack`, and of a jar only the data. */
export function loadLibrary(path: string): Promise<FoundPack> {
  return load(path, { folder: readLibraryFolder, zip: readLibraryZip })
}

async function load(
  path: string,
  read: { folder: typeof readFolder; zip: typeof readZip },
  skipped?: string,
): Promise<FoundPack> {
  if (!existsSync(path)) throw new CliError(`${path} does not exist.`)
  const name = basename(resolve(path))
  const notices: string[] = []
  const packs = statSync(path).isDirectory()
    ? await read.folder(name, listFolder(path, skipped, notices))
    : await read.zip(name, readFileSync(path))
  const [pack] = packs
  if (pack && packs.length === 1) return { ...pack, notices: [...pack.notices, ...notices] }
  const names = packs.map((each) => each.name).join(', ')
  throw new CliError(`${path} holds several packs (${names}). Give the folder or zip of one.`)
}

/** Follows links that stay inside the folder. Others could put private files in a published zip. */
function listFolder(folder: string, skipped: string | undefined, notices: string[]): Entry[] {
  const root = realpathSync(folder)
  const skippedFile = skipped && existsSync(skipped) ? realpathSync(skipped) : undefined
  const entries: Entry[] = []
  const pending = [{ real: root, prefix: '', above: [root] }]
  for (const { real, prefix, above } of pending) {
    for (const item of readdirSync(real, { withFileTypes: true })) {
      if (item.name === '.git') continue
      const path = prefix + item.name
      let target = real + sep + item.name
      if (item.isSymbolicLink()) {
        const fault = linkFault(target, root, above)
        if (fault) {
          notices.push(`Left out ${path}: it is a link that ${fault}.`)
          continue
        }
        target = realpathSync(target)
      }
      const stats = item.isDirectory() ? undefined : statSync(target)
      if (!stats || stats.isDirectory()) {
        pending.push({ real: target, prefix: `${path}/`, above: [...above, target] })
      } else if (stats.isFile() && target !== skippedFile) {
        entries.push({ path, size: stats.size, read: () => readFileSync(target) })
      }
    }
  }
  return entries
}

function linkFault(link: string, root: string, above: readonly string[]): string | undefined {
  if (!existsSync(link)) return 'leads nowhere'
  const target = realpathSync(link)
  if (above.includes(target)) return 'leads back to a folder above it'
  return target.startsWith(root + sep) ? undefined : 'leads outside the folder'
}
