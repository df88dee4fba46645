import { existsSync, readFileSync } from 'node:fs'
import { shortId } from '../../src/game/resourceId'

/** Registry name to its ids, without `minecraft:`. */
export type Lists = Map<string, Set<string>>

export interface SourceCommand {
  readonly type: 'root' | 'literal' | 'argument'
  readonly name: string
  readonly executable: boolean
  readonly redirects: string[]
  readonly children: SourceCommand[]
  readonly parser?: { parser: string; modifier: Record<string, string | number | boolean> | null }
}

export interface SourceBlock {
  readonly name: string
  readonly defaultState: number
  readonly minStateId: number
  readonly states: { name: string; type: string; values?: (string | number)[] }[]
}

interface DataFiles {
  blocks: SourceBlock[]
  items: { name: string; stackSize: number }[]
  entities: { name: string }[]
  sounds: { name: string }[]
  particles: { name: string }[]
  language: Record<string, string>
}

const DATA = 'minecraft-data/minecraft-data/data'

function readSource(path: string): string {
  const file = new URL(`node_modules/${path}`, import.meta.url)
  if (!existsSync(file)) throw new Error(`${path} is missing. Run "npm ci" in scripts/game-data.`)
  return readFileSync(file, 'utf8')
}

export function minecraftData<K extends keyof DataFiles>(version: string, file: K): DataFiles[K] {
  const paths = JSON.parse(readSource(`${DATA}/dataPaths.json`)) as {
    pc: Record<string, Record<string, string>>
  }
  const folder = paths.pc[version]?.[file]
  if (!folder) throw new Error(`minecraft-data has no ${file} for ${version}`)
  return JSON.parse(readSource(`${DATA}/${folder}/${file}.json`)) as DataFiles[K]
}

export function sourceCommands(folder: string): SourceCommand {
  const file = JSON.parse(readSource(`${DATA}/pc/${folder}/commands.json`)) as {
    root: SourceCommand
  }
  return file.root
}

/** Item id to English name, from the icon package's manifest of a version. */
export function itemNames(version: string): Map<string, string> {
  const manifest = JSON.parse(
    readSource(`minecraft-textures/dist/textures/manifest/${version}.json`),
  ) as { items: { id: string; readable: string }[] }
  return new Map(manifest.items.map((item) => [shortId(item.id), item.readable]))
}

function sandstoneFile(sandstone: string, path: string): string {
  return readSource(`${sandstone}/src/arguments/generated/${path}.ts`)
}

/** Every list in a sandstone release, read from the text of its generated types. */
export function sandstoneLists(sandstone: string): Lists {
  const lists: Lists = new Map()
  const index = sandstoneFile(sandstone, 'registry')
  for (const [, name = '', type = ''] of index.matchAll(/^ {2}'minecraft:(.+)': ([A-Z_]+),$/gm)) {
    const text = sandstoneFile(sandstone, `_registry/${type.toLowerCase()}`)
    const body = text.slice(text.indexOf('new Set(['))
    lists.set(name, new Set([...body.matchAll(/'([^']+)'/g)].map(([, id = '']) => id)))
  }
  return lists
}
