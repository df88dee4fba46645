import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import { newPack } from '../pack/newPack'
import { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { locate } from '../pack/resourcePath'
import { parseJson } from '../syntax/json'
import { applyTextEdits, type TextEdit } from '../syntax/textEdit'
import type { ValueNode } from '../syntax/value'
import { gameData } from '../testing/gameData'
import { problemsOf } from '../testing/problems'
import { hasShared } from '../testing/shared'
import { vanillaFiles } from '../testing/vanilla'
import { familyOf } from './kinds'

const FAULTS_PER_KIND = 100
const loaded = new Map<GameVersion, { files: [string, PackFile][]; kinds: Set<string> }>()

async function advancementsOf(version: GameVersion) {
  if (!loaded.has(version)) {
    const kinds = new Set<string>()
    const bytes = await vanillaFiles(version, (path) => {
      const kind = locate(path)?.kind
      if (kind && kind !== 'datapacks') kinds.add(kind)
      return kind === 'advancement'
    })
    loaded.set(version, { files: [...Pack.fromBytes(bytes).files], kinds })
  }
  return loaded.get(version)!
}

function problemsIn(version: GameVersion, files: [string, PackFile][]) {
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
  object: '7',
}

/** Every fault that could be planted. A criterion's name is the author's to spell, so it is no key. */
function* faultsAt(node: ValueNode, key: string): Generator<Fault> {
  const { start, end } = node
  yield { kind: 'wrong type', key, start, end, text: OTHER_TYPE[node.type] ?? '7' }
  if (node.type === 'string' && /^#?minecraft:/.test(node.value)) {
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

/** Recipe unlocks are nine in ten of the files and all alike, so they get one pick in ten. */
function plant(files: [string, PackFile][], kind: Fault['kind'], seed: number) {
  const recipes = files.filter(([path]) => path.includes('/recipes/'))
  const others = files.filter(([path]) => !path.includes('/recipes/'))
  const picks = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat())), {
    seed,
    numRuns: FAULTS_PER_KIND,
  })
  return picks.map(([whichFile, whichFault], count) => {
    const pool = count % 10 === 0 ? recipes : others
    const [source, { text }] = pool[whichFile % pool.length]!
    const faults = [...faultsAt(parseJson(text).root, '')].filter((each) => each.kind === kind)
    const fault = faults[whichFault % faults.length]!
    const path = source.replace('.json', `_${kind.replace(' ', '_')}_${count}.json`)
    return { path, fault, file: PackFile.fromText(applyTextEdits(text, [fault])) }
  })
}

describe.skipIf(!hasShared)("the game's own advancements", () => {
  test.each(GAME_VERSIONS)('have no error and no warning in %s', async (version) => {
    const { files, kinds } = await advancementsOf(version)
    expect(files.length).toBeGreaterThan(1000)
    const found = (await problemsIn(version, files)).filter(
      ({ problem }) => problem.severity !== 'info',
    )
    expect(found.slice(0, 10).map(({ path, problem }) => `${path}: ${problem.message}`)).toEqual([])
    expect([...kinds].filter((kind) => !familyOf(kind, gameData(version)))).toEqual([])
  })

  test('with one fault planted, at least 98% are flagged', async () => {
    const missed = new Map<string, number>()
    let [total, flagged, noted] = [0, 0, 0]
    for (const [seed, version] of GAME_VERSIONS.entries()) {
      const { files } = await advancementsOf(version)
      const kinds = ['misspelt key', 'wrong type', 'unknown id'] as const
      const planted = kinds.flatMap((kind) => plant(files, kind, seed))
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
      `Of ${total} faults, ${flagged} gave an error or warning and ${noted} a note.`,
      missed,
    )
    expect((flagged + noted) / total).toBeGreaterThanOrEqual(0.98)
  })
})
