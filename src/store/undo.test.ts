import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Advancements } from '../advancement/advancements'
import { addChild, addTab, deleteAdvancements, detach, reparent } from '../advancement/treeEdits'
import { examplePack } from '../example/examplePack'
import { GAME_VERSIONS } from '../game/versions'
import { Draft, EditError } from '../pack/edit'
import { createFile, deletePath, movePath, replaceFile } from '../pack/fileEdits'
import { History } from '../pack/history'
import { changeVersion, setDescription, setIcon } from '../pack/metaEdits'
import { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { Resources } from '../pack/resources'
import { createFunction, deleteFunction } from '../pack/functionEdits'
import { LOAD_TAG, setInFunctionTag } from '../schedule/functionTags'
import { addObjective, removeObjective } from '../scoreboard/objectiveEdits'
import { scoreboardOf } from '../scoreboard/scoreboard'
import { gameData } from '../testing/gameData'

/** The example, saved in a mix of encodings and line endings. */
function startingPack() {
  const savers = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  ]
  const files = Array.from(examplePack().files, ([path, { text }], index) => [
    path,
    savers[index % savers.length](text),
  ])
  return Pack.fromBytes(new Map([...files, ['pack.png', Buffer.from([137, 0, 1])]]))
}

const pick = (items, n) => items[n % items.length]
const anyId = (pack, kind, n) => pick(pack.view(Resources).ids(kind), n) ?? 'camp:none'
const anyPath = (pack, n) => pick([...pack.files.keys()], n)
const quest = (n) => ({ id: `camp:q${n % 4}`, title: 'Quest' })
const TEXTS = ['', '{', '{"parent":"camp:q1"}', 'scoreboard objectives add o1 xp']

const EDITS = {
  addTab: (pack, a) => addTab(pack, quest(a)),
  addChild: (pack, a, b) => addChild(pack, anyId(pack, 'advancement', a), quest(b)),
  reparent: (pack, a, b) =>
    reparent(pack, anyId(pack, 'advancement', a), anyId(pack, 'advancement', b)),
  detach: (pack, a) => detach(pack, anyId(pack, 'advancement', a)),
  deleteAdvancement: (pack, a, b) =>
    deleteAdvancements(pack, [anyId(pack, 'advancement', a)], pick(['moveUp', 'delete'], b)),
  createFunction: (pack, a) => createFunction(pack, `camp:f${a % 4}`),
  deleteFunction: (pack, a) => deleteFunction(pack, anyId(pack, 'function', a)),
  runOnLoad: (pack, a, b) => {
    const draft = new Draft(pack)
    setInFunctionTag(draft, LOAD_TAG, anyId(pack, 'function', a), b % 2 === 0)
    return draft.toEdit('run on load')
  },
  addObjective: (pack, a) =>
    addObjective(pack, gameData('26.3'), 'camp', { name: `o${a % 4}`, criterion: 'dummy' }),
  removeObjective: (pack, a) =>
    removeObjective(pack, gameData('26.3'), pick(['camp.badges', 'o1', 'o2'], a)),
  createFile: (pack, a) => createFile(pack, `notes/${a % 4}.json`),
  replaceFile: (pack, a, b) =>
    replaceFile(pack, anyPath(pack, a), PackFile.fromText(pick(TEXTS, b))),
  movePath: (pack, a, b) =>
    movePath(pack, anyPath(pack, a), `data/camp/function/f${b % 4}.mcfunction`),
  deletePath: (pack, a) => deletePath(pack, anyPath(pack, a)),
  type: (pack, a, b) =>
    new Draft(pack).write(anyPath(pack, a), pick(TEXTS, b)).toEdit('type', 'keys'),
  setDescription: (pack, a) => setDescription(pack, pick(TEXTS, a)),
  setIcon: (pack, a) => setIcon(pack, pick([undefined, Uint8Array.of(0, a)], a)),
  changeVersion: (pack, a) => changeVersion(pack, pick(GAME_VERSIONS, a)),
}

const bytesOf = (pack) =>
  Object.fromEntries(
    Array.from(pack.files, ([path, { bytes }]) => [path, Buffer.from(bytes).toString('hex')]),
  )

function viewsOf(pack) {
  const resources = pack.view(Resources)
  const advancements = pack.view(Advancements)
  return {
    paths: ['advancement', 'function', 'tag/function'].map((kind) =>
      resources.ids(kind).map((id) => resources.of(kind).get(id)),
    ),
    children: resources.ids('advancement').map((id) => advancements.childrenOf(id)),
    tabs: advancements.tabs.map(({ members }) => members.toSorted()),
    objectives: scoreboardOf(pack, gameData('26.3')).objectives,
  }
}

function expectFreshViews(pack) {
  expect(viewsOf(pack)).toEqual(viewsOf(new Pack(pack.files, pack.version)))
}

test('any sequence of edits, undone, restores the bytes, and redone, the result', () => {
  const names = [...Object.keys(EDITS), 'undo', 'redo']
  const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(99), fc.nat(99)), {
    maxLength: 20,
    size: 'max',
  })
  const effective = new Set()
  fc.assert(
    fc.property(steps, (sequence) => {
      const pack = startingPack()
      const history = new History(pack)
      const original = bytesOf(pack)
      for (const [name, a, b] of sequence) {
        try {
          const changed =
            name in EDITS ? history.apply(EDITS[name](pack, a, b), 0) : history[name]()
          if (changed.length > 0) effective.add(name)
        } catch (error) {
          if (!(error instanceof EditError)) throw error
        }
        expectFreshViews(pack)
      }
      const result = bytesOf(pack)
      let undone = 0
      for (; history.undoLabel; undone++) history.undo()
      expect(bytesOf(pack)).toEqual(original)
      expectFreshViews(pack)
      for (; undone > 0; undone--) history.redo()
      expect(bytesOf(pack)).toEqual(result)
      expectFreshViews(pack)
    }),
    { seed: 1, numRuns: 50 },
  )
  expect(effective).toEqual(new Set(names))
}, 60_000)
