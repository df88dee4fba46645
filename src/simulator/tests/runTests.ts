// Runs a pack's PackTest files, each in a new world.
import picomatch from 'picomatch/posix'
import type { GameData } from '../../game/gameData'
import type { ResourceId } from '../../game/resourceId'
import type { Pack } from '../../pack/pack'
import { Resources } from '../../pack/resources'
import { SuiteData } from './suiteData'
import { hasFlag, readTest, type TestFile, type TestLine } from './testFile'
import { TestRun } from './testRun'
import type { TestResult } from './verdict'

export type { TestResult, TestStatus } from './verdict'

export interface TestOptions {
  /** A glob over ids, in which `*` takes in `/` too. A whole id matches just that test. */
  readonly filter?: string
  readonly seed?: number
}

/** Sorted. A library's tests are its own affair. */
export function testIds(pack: Pack, filter?: string): readonly ResourceId[] {
  const ids = pack.view(Resources).ids('test')
  if (filter === undefined) return ids
  if (filter === '') return []
  // An id is no path, so its slashes and dots are to be letters like any other.
  const flat = (text: string): string => `_${text.replaceAll('/', '%')}`
  const isMatch = picomatch(flat(filter), { dot: true })
  return ids.filter((id) => isMatch(flat(id)))
}

/** Yields `busy` now and then, so that it can be stopped. The pack must not change meanwhile. */
export function* runTests(
  pack: Pack,
  game: GameData,
  { filter, seed = 0 }: TestOptions = {},
): Generator<'busy' | TestResult, void, void> {
  const paths = pack.view(Resources).of('test')
  const tests = testIds(pack).flatMap((id) => {
    const path = paths.get(id) ?? ''
    const file = pack.files.get(path)
    return file ? [readTest(id, path, file, game)] : []
  })
  const beforeBatch = new Map<string | undefined, TestLine>()
  for (const test of tests) {
    const command = test.directives.get('beforebatch')
    if (command && !beforeBatch.has(batchOf(test))) beforeBatch.set(batchOf(test), command)
  }
  const wanted = new Set(testIds(pack, filter))
  const data = new SuiteData(pack, game)
  for (const test of tests) {
    if (!wanted.has(test.id)) continue
    const run = new TestRun(test, data, seed).run(beforeBatch.get(batchOf(test)))
    let step = run.next()
    for (; !step.done; step = run.next()) yield 'busy'
    yield { ...step.value, ...(hasFlag(test, 'optional') && { isOptional: true }) }
  }
}

function batchOf({ directives }: TestFile): string | undefined {
  return directives.get('batch')?.text
}
