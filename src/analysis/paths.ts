// Files that the game passes over because of where they are or what they are called.
import type { GameData } from '../game/gameData'
import { isValidId, namespaceOf, pathOf, toGameName } from '../game/resourceId'
import type { GameVersion } from '../game/versions'
import { fileNameOf } from '../pack/filePaths'
import type { Pack } from '../pack/pack'
import { covers, PACK_META, type FormatRange } from '../pack/packMeta'
import {
  extensionOf,
  folderOf,
  locate,
  resourcePath,
  type ResourceLocation,
} from '../pack/resourcePath'
import type { Fix, Problem, Severity } from '../syntax/problem'
import { nearest } from '../syntax/spelling'
import { familyOf, KINDS } from './kinds'

/** The snapshot format that brought singular folder names. */
const FIRST_SINGULAR_FORMAT = 45
/** A version for each way of spelling the folders. */
const SPELLINGS: readonly GameVersion[] = ['1.20.6', '1.21.1']

function onFile(
  code: string,
  severity: Severity,
  message: string,
  more?: Pick<Problem, 'fixes' | 'group'>,
): Problem {
  return { code, severity, message, start: 0, end: 0, ...more }
}

function move(label: string, from: string, to: string): Fix[] {
  return [{ label, action: { type: 'move', from, to } }]
}

/** Why the game skips a file whose path has the shape of a resource's, if it does. */
export function locationProblem(
  pack: Pack,
  path: string,
  location: ResourceLocation,
  game: GameData,
): Problem | undefined {
  const { overlay, kind, id } = location
  if (overlay && !pack.meta.overlays.some(({ directory }) => directory === overlay)) {
    // Mod loaders list overlays under keys of their own.
    if (pack.files.get(PACK_META)?.text.includes(JSON.stringify(overlay))) return undefined
    const message = `${PACK_META} does not list ${overlay}/ as an overlay, so the game never reads it.`
    return onFile('unlisted-overlay', 'warning', message, { group: overlay })
  }
  if (!familyOf(kind, game)) return unknownFolderProblem(location, game.version)
  if (!isValidId(id)) return nameProblem(pack, path, location)
  return spellingProblem(pack, path, location, game.version)
}

function namespaceFolder({ overlay, id }: ResourceLocation): string {
  return `${overlay && `${overlay}/`}data/${namespaceOf(id)}`
}

function moveFolder(location: ResourceLocation, to: string): Pick<Problem, 'fixes' | 'group'> {
  const parent = namespaceFolder(location)
  const from = `${parent}/${location.folder}`
  return { group: from, fixes: move(`Move the folder to ${to}/`, from, `${parent}/${to}`) }
}

function nameProblem(pack: Pack, path: string, location: ResourceLocation): Problem {
  const { id, kind, folder } = location
  const namespace = namespaceOf(id)
  const parent = namespaceFolder(location)
  const rule = 'a name may hold only a-z, 0-9, _ . and -'
  if (!isValidId(`${namespace}:a`)) {
    const name = toGameName(namespace) || 'my_pack'
    const to = parent.slice(0, -namespace.length) + name
    const message = `The game skips the namespace "${namespace}": ${rule}.`
    const fixes = move(`Rename the folder to ${name}`, parent, to)
    return onFile('invalid-file-name', 'error', message, { group: parent, fixes })
  }
  const parts = pathOf(id).split('/')
  const name = parts.map((part) => (isValidId(part) ? part : toGameName(part) || 'unnamed'))
  const pathWith = (suffix: string): string =>
    `${parent}/${folder}/${name.join('/')}${suffix}${extensionOf(kind)}`
  let to = pathWith('')
  for (let count = 2; pack.files.has(to); count++) to = pathWith(`_${count}`)
  const message = `The game skips "${pathOf(id)}${extensionOf(kind)}": ${rule}.`
  const fixes = move(`Rename to ${to.slice(`${parent}/${folder}/`.length)}`, path, to)
  return onFile('invalid-file-name', 'error', message, { group: 'file', fixes })
}

/** The formats that a layer is meant for, unless the user checks the pack as a version outside them. */
function formatsOf(pack: Pack, overlay: string): FormatRange[] {
  const { formats, overlays } = pack.meta
  if (overlay) return overlays.filter((each) => each.directory === overlay).map((o) => o.formats)
  return formats && (!pack.chosenVersion || covers(formats, pack.chosenVersion)) ? [formats] : []
}

function spellingProblem(
  pack: Pack,
  path: string,
  location: ResourceLocation,
  fileVersion: GameVersion,
): Problem | undefined {
  const { overlay, kind, folder } = location
  const version = overlay ? fileVersion : pack.version
  const wanted = folderOf(kind, version)
  if (folder === wanted) return undefined
  const isNeeded = formatsOf(pack, overlay).some(({ min, max }) =>
    folder.length > wanted.length
      ? min[0] < FIRST_SINGULAR_FORMAT
      : max[0] >= FIRST_SINGULAR_FORMAT,
  )
  if (isNeeded) return undefined
  const parent = namespaceFolder(location)
  const ignores = `Minecraft ${version} ignores the folder ${folder}/`
  if (pack.files.has(`${parent}/${wanted}${path.slice(`${parent}/${folder}`.length)}`)) {
    const message = `${ignores} and reads the copy in ${wanted}/.`
    return onFile('ignored-folder', 'info', message, { group: `copy ${parent}/${folder}` })
  }
  const message = `${ignores}, so nothing in it loads. It reads ${wanted}/.`
  return onFile('ignored-folder', 'error', message, moveFolder(location, wanted))
}

/** A mod may read any folder, so only one that is nearly the game's is a problem. */
function unknownFolderProblem(
  location: ResourceLocation,
  version: GameVersion,
): Problem | undefined {
  const { kind, folder } = location
  const since = KINDS.get(kind)?.since
  if (since) {
    const message = `Minecraft ${version} ignores the folder ${folder}/, which came in ${since}.`
    return onFile('ignored-folder', 'warning', message, { group: folder })
  }
  const meant = nearestFolder(folder, version)
  if (!meant) return undefined
  const message = `The game does not read a folder called ${folder}/. Did you mean ${meant}/?`
  return onFile('unknown-folder', 'warning', message, moveFolder(location, meant))
}

const TAG_KINDS = ['function', 'item', 'block', 'entity_type', 'fluid', 'game_event']
const nearestFolders = new Map<string, string | undefined>()

function nearestFolder(folder: string, version: GameVersion): string | undefined {
  const key = `${version} ${folder}`
  if (!nearestFolders.has(key)) {
    const kinds = [...KINDS.keys(), ...TAG_KINDS.map((kind) => `tag/${kind}`)]
    const folders = ['tags', ...kinds.map((kind) => folderOf(kind, version))]
    const meant = nearest(folder.toLowerCase(), folders)
    nearestFolders.set(key, meant === folder ? undefined : meant)
  }
  return nearestFolders.get(key)
}

const IN_A_FOLDER = /^((?:[^/]+\/)??data\/[^/]+\/)((?:tags\/)?[^/]+)\/(.+)$/s
const NEAR_EXTENSION = /(\.(json|mcfunction))(\.txt|\.json|\.mcfunction)?$|\.mcfunctions$|\.mcf$/i

/** For a path that is no resource in any version, but looks meant as one. */
export function strayProblem(pack: Pack, path: string): Problem | undefined {
  const [, top] = /^(data)\//i.exec(path) ?? []
  if (top && top !== 'data') {
    const message = `The game reads only data/, in lower case, so it ignores ${top}/.`
    const fixes = move('Rename the folder to data', top, 'data')
    return onFile('ignored-folder', 'error', message, { group: top, fixes })
  }
  if (!NEAR_EXTENSION.test(path)) return undefined
  const [, parent = '', folder = '', name = ''] = IN_A_FOLDER.exec(path) ?? []
  if (!name) {
    if (!top || !path.endsWith('.mcfunction')) return undefined
    const message = `The game skips ${fileNameOf(path)}: a function belongs in data/NAMESPACE/${folderOf('function', pack.version)}/.`
    return onFile('misplaced-file', 'warning', message)
  }
  const stem = `${parent}${folder}/${name.replace(NEAR_EXTENSION, '')}`
  const meant = ['.json', '.mcfunction'].map((end) => locate(stem + end)).find(Boolean)
  if (!meant) return undefined
  if (!KINDS.has(meant.kind) && !meant.kind.startsWith('tag/')) {
    return path.endsWith('.mcfunction') ? unknownFolderProblem(meant, pack.version) : undefined
  }
  const extension = extensionOf(meant.kind)
  const message = `The game reads only ${extension} files in ${folder}/, so it skips ${fileNameOf(path)}.`
  const fixes = move(`Rename to ${fileNameOf(stem)}${extension}`, path, stem + extension)
  return onFile('wrong-extension', 'warning', message, { fixes })
}

/** The files whose own check can change when this one comes or goes: its copies in other layers and spellings. */
export function relativesOf(pack: Pack, path: string): string[] {
  const location = locate(path)
  if (!location) return path.includes('/') || pack.files.has(PACK_META) ? [] : [PACK_META]
  const layers = ['', ...pack.meta.overlays.map(({ directory }) => directory)]
  return layers
    .flatMap((layer) =>
      SPELLINGS.map((each) => resourcePath(location.kind, location.id, each, layer)),
    )
    .filter((each) => each !== path && pack.files.has(each))
}
