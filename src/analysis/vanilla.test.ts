import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { atLeast, GAME_VERSIONS, type GameVersion } from '../game/versions'
import { newPack } from '../pack/newPack'
import { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { locate } from '../pack/resourcePath'
import { schemaOfKind } from '../schema/definitions'
import { rootPlace } from '../schema/place'
import { parseJson } from '../syntax/json'
import { applyTextEdits, type TextEdit } from '../syntax/textEdit'
import type { ValueNode } from '../syntax/value'
import { rawTrails } from '../testing/formSamples'
import { gameData } from '../testing/gameData'
import { problemsOf } from '../testing/problems'
import { hasShared } from '../testing/shared'
import { vanillaFiles } from '../testing/vanilla'
import { familyOf } from './kinds'

const FAULTS_PER_KIND = 100
const FAULT_KINDS = ['misspelt key', 'wrong type', 'unknown id'] as const

type Files = [string, PackFile][]

const SORTS: Record<string, (kind: string) => boolean> = {
  advancements: (kind) => kind === 'advancement',
  'loot tables': (kind) => kind === 'loot_table',
  recipes: (kind) => kind === 'recipe',
  tags: (kind) => kind.startsWith('tag/'),
  'tests and dialogs': (kind) => kind.startsWith('test_') || kind === 'dialog',
}

const loaded = new Map<GameVersion, { files: Files; kinds: Set<string> }>()

async function vanillaOf(version: GameVersion) {
  if (!loaded.has(version)) {
    const kinds = new Set<string>()
    const bytes = await vanillaFiles(version, (path) => {
      const kind = locate(path)?.kind
      if (kind && kind !== 'datapacks') kinds.add(kind)
      return kind !== undefined && schemaOfKind(kind) !== undefined
    })
    loaded.set(version, { files: [...Pack.fromBytes(bytes).files], kinds })
  }
  return loaded.get(version)!
}

async function filesOf(version: GameVersion, sort: string) {
  return (await vanillaOf(version)).files.filter(([path]) => SORTS[sort]!(locate(path)!.kind))
}

/** The data that we have of 26.3 holds only advancements, and tests came with 1.21.5. */
function versionsWith(sort: string) {
  return GAME_VERSIONS.filter(
    (version) =>
      sort === 'advancements' ||
      (version !== '26.3' && (sort !== 'tests and dialogs' || atLeast(version, '1.21.5'))),
  )
}

function problemsIn(version: GameVersion, files: Files) {
  return problemsOf(new Pack([...newPack('', version).files, ...files]))
}

interface Fault extends TextEdit {
  readonly kind: 'misspelt key' | 'wrong type' | 'unknown id'
  readonly key: string
}

const OTHER_TYPE: Record<string, string> = {
  string: '7',
  number: '"seven"',
  boolean: '"maybe"',
  array: 'true',
  // A number would be right in place of a range or a number provider.
  object: '[true]',
}

/** Every fault that could be planted. The names of criteria and random sequences are the author's to spell. */
function* faultsAt(node: ValueNode, key: string): Generator<Fault> {
  const { start, end } = node
  yield { kind: 'wrong type', key, start, end, text: OTHER_TYPE[node.type] ?? '7' }
  if (node.type === 'string' && key !== 'random_sequence' && /^#?minecraft:/.test(node.value)) {
    yield { kind: 'unknown id', key, start: end - 1, end: end - 1, text: 'qz' }
  }
  if (node.type === 'array') for (const item of node.items) yield* faultsAt(item, key)
  for (const { key: name, value } of node.type === 'object' ? node.entries : []) {
    const at = name.end - 2
    if (key !== 'criteria') {
      yield { kind: 'misspelt key', key: name.value, start: at, end: at, text: 'q' }
    }
    yield* faultsAt(value, name.value)
  }
}

/** Recipe unlocks and block drops are nine in ten of their kind and much alike, so they get one pick in ten. */
function plant(files: Files, kind: Fault['kind'], seed: number) {
  const isAlike = ([path]: Files[number]) =>
    /\/(advancements?\/recipes|loot_tables?\/blocks)\//.test(path)
  const [alike, others] = [files.filter(isAlike), files.filter((file) => !isAlike(file))]
  const picks = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat())), {
    seed,
    numRuns: FAULTS_PER_KIND,
  })
  return picks.flatMap(([whichFile, whichFault], count) => {
    const pool = count % 10 === 0 && alike.length > 0 ? alike : others
    const [source, { text }] = pool[whichFile % pool.length]!
    const faults = [...faultsAt(parseJson(text).root, '')].filter((each) => each.kind === kind)
    // An empty tag has no id to spoil.
    if (faults.length === 0) return []
    const fault = faults[whichFault % faults.length]!
    const path = source.replace('.json', `_${kind.replace(' ', '_')}_${count}.json`)
    return [{ path, fault, file: PackFile.fromText(applyTextEdits(text, [fault])) }]
  })
}

describe.skipIf(!hasShared)("the game's own files", () => {
  test.each(GAME_VERSIONS)('have no error and no warning in %s', async (version) => {
    const { files, kinds } = await vanillaOf(version)
    for (const sort of Object.keys(SORTS).filter((each) => versionsWith(each).includes(version))) {
      const least = sort === 'tests and dialogs' ? 2 : 400
      expect((await filesOf(version, sort)).length).toBeGreaterThanOrEqual(least)
    }
    const found = (await problemsIn(version, files)).filter(
      ({ problem }) => problem.severity !== 'info',
    )
    expect(found.slice(0, 10).map(({ path, problem }) => `${path}: ${problem.message}`)).toEqual([])
    expect([...kinds].filter((kind) => !familyOf(kind, gameData(version)))).toEqual([])
  })

  test.each(GAME_VERSIONS)('show as forms with no raw JSON in %s', async (version) => {
    const raw = (await vanillaOf(version)).files.flatMap(([path, { text }]) => {
      const schema = schemaOfKind(locate(path)!.kind)!
      const root = rootPlace(text, parseJson(text).root, schema, gameData(version))
      return rawTrails(root).map((trail) => `${path}: ${trail}`)
    })
    expect(raw.slice(0, 10)).toEqual([])
  })

  test.each(Object.keys(SORTS))('of faults planted in %s, 98 in 100 are flagged', async (sort) => {
    const missed = new Map<string, number>()
    let [total, flagged, noted] = [0, 0, 0]
    for (const [seed, version] of versionsWith(sort).entries()) {
      const files = await filesOf(version, sort)
      const planted = FAULT_KINDS.flatMap((kind) => plant(files, kind, seed))
      const found = await problemsIn(
        version,
        planted.map(({ path, file }) => [path, file]),
      )
      // Many copies of the roots make too many tabs, which is no sign that a fault was seen.
      const seen = found.filter(({ problem }) => problem.code !== 'too-many-tabs')
      for (const { path, fault } of planted) {
        const own = seen.filter((each) => each.path === path).map(({ problem }) => problem)
        const label = `${fault.kind} at ${fault.key}`
        total++
        if (own.some(({ severity }) => severity !== 'info')) flagged++
        // Where a version's list of ids is borrowed, a miss is only a note. It must be on the fault.
        else if (own.some(({ start, end }) => start <= fault.start && fault.start < end)) noted++
        else missed.set(label, (missed.get(label) ?? 0) + 1)
      }
    }
    console.log(
      `Of ${total} faults in ${sort}, ${flagged} gave an error or warning and ${noted} a note.`,
      missed,
    )
    expect((flagged + noted) / total).toBeGreaterThanOrEqual(0.98)
  })
})
