import { expect, test } from 'vitest'
import { conversionEdit } from '../../convert/conversionEdit'
import { convertPack } from '../../convert/convertPack'
import type { GameVersion } from '../../game/versions'
import { History } from '../../pack/history'
import { gameData } from '../../testing/gameData'
import { packOf } from '../../testing/packs'
import { checklistAfter, entriesOf, lineNow } from './checklistEntries'

const [OLD, NEW] = ['data/a/functions/f.mcfunction', 'data/a/function/f.mcfunction']
const TEXT = 'say a\nsay b\nsay c'
const entryAt = (line: number, from = '1.20.4') =>
  entriesOf([{ path: OLD, line, message: `Line ${line}` }], from, () => TEXT)[0]!

test.each([
  ['say new\nsay a\n  say b\nsay c', 3],
  ['say b', 1],
  ['say a\nsay fixed\nsay c', 2],
  ['', 1],
])('the entry for “say b” is found in %j on line %i', (text, line) => {
  expect(lineNow(entryAt(2), text)).toBe(line)
})

async function converted(to: GameVersion) {
  const pack = packOf('1.20.6', { [OLD]: `${TEXT}\n$$(command)` })
  pack.checklist = [entryAt(1), { ...entryAt(2), isDone: true }, entryAt(3, '26.3')]
  const conversion = await convertPack(pack, { to }, gameData)
  const history = new History(pack)
  const checklist = checklistAfter(pack, conversion)
  history.apply({ ...conversionEdit(pack, conversion), checklist }, 0)
  const places = () => pack.checklist.map(({ path, line, isDone }) => [path, line, isDone])
  return { pack, history, places }
}

test('a conversion carries open entries along, unless it returns to their version', async () => {
  expect((await converted('26.3')).places()).toEqual([
    [NEW, 4, false],
    [NEW, 1, false],
  ])
})

test('undo and redo swap the list, and keep every tick', async () => {
  const { pack, history, places } = await converted('26.3')
  pack.checklist = pack.checklist.map((entry) => ({ ...entry, isDone: true }))
  history.undo()
  expect(places()).toEqual([
    [OLD, 1, true],
    [OLD, 2, true],
    [OLD, 3, false],
  ])
  history.redo()
  expect(places()).toEqual([
    [NEW, 4, true],
    [NEW, 1, true],
  ])
})
