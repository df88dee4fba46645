// What every command that reads a pack as the game would takes: PACK, --game and --lib.
import { metaNotice } from '../pack/archive/packRoots'
import { formatNotice } from '../pack/formatNotice'
import { libraryNotice, newLibrary, withGameLowest } from '../pack/newLibrary'
import { Pack, type Library } from '../pack/pack'
import { CliError, printable, type Command, type Output } from './command'
import { parseGame } from './loadGame'
import { loadLibrary, loadPack } from './loadPack'

/** To spread into the `options` of `parseArgs`. */
export const PACK_OPTIONS = {
  game: { type: 'string' },
  lib: { type: 'string', multiple: true },
} as const

export const PACK_USAGE = 'PACK [--game VERSION] [--lib PACK]...'

export function onePack(positionals: readonly string[], { usage }: Command): string {
  const [source] = positionals
  if (!source || positionals.length > 1) throw new CliError(`Give one pack: packwright ${usage}`)
  return source
}

/** The value of `--seed` or `--ticks`. */
export function wholeNumber(flag: string, text = '0'): number {
  if (/^\d{1,9}$/.test(text)) return Number(text)
  throw new CliError(`${flag} takes a whole number from 0 to 999999999, not "${text}".`)
}

/** The pack with its libraries, the first `--lib` lowest. Notices go to `err`. */
export async function openPackAt(
  source: string,
  { game, lib = [], output }: { game?: string; lib?: readonly string[]; output?: string },
  { err }: Pick<Output, 'err'>,
): Promise<Pack> {
  const version = parseGame(game)
  const { files, notices } = await loadPack(source, output)
  const pack = Pack.fromBytes(files, version)
  const libraries: Library[] = []
  for (const path of lib) {
    const found = await loadLibrary(path)
    // The id stands before a library's paths in messages, so it is a name that the user knows.
    const name = found.name.replaceAll('/', '_')
    const id = libraries.some((each) => each.id === name) ? `${name} ${libraries.length + 1}` : name
    libraries.push(newLibrary(id, found.name, Pack.fromBytes(found.files)))
  }
  pack.setLibraries(withGameLowest(libraries))
  // A missing pack.mcmeta is for the check to list.
  const listed = metaNotice([...files.keys()])
  const ofLibraries = libraries.map((library) => libraryNotice(library, pack))
  for (const notice of [...notices, formatNotice(pack), ...ofLibraries]) {
    if (notice && notice !== listed) err(printable(notice))
  }
  return pack
}
