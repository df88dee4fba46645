import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { History } from '../pack/history'
import { Draft } from '../pack/edit'
import { Pack } from '../pack/pack'
import { resourcePath } from '../pack/resourcePath'
import { gameData } from '../testing/gameData'
import { packOf, textsOf } from '../testing/packs'
import { Advancements } from './advancements'
import { BACKGROUND_BLOCKS, backgroundOf, blockOfBackground } from './background'
import { connectorsIn, nodesIn } from './layout'
import {
  addChild,
  addTab,
  deleteAdvancements,
  detach,
  idForTitle,
  moveBranches,
  reparent,
} from './treeEdits'
import { faultOfTab, faultOfTree } from './treeFaults'

const pathTo = (name) => resourcePath('advancement', `demo:${name}`, '26.3')
const shown = (parent, more = {}) => ({
  parent: parent && (parent.includes(':') ? parent : `demo:${parent}`),
  display: { title: 'T', ...more },
})
const packWith = (files) =>
  packOf(
    '26.3',
    Object.fromEntries(Object.entries(files).map(([name, json]) => [pathTo(name), json])),
  )
const read = (pack, name) => JSON.parse(pack.files.get(pathTo(name)).text)
const layoutAt = (pack, id) => pack.view(Advancements).layoutOf(pack.view(Advancements).treeOf(id))
const MUD = { background: 'minecraft:block/mud' }
const quests = () =>
  packWith({
    root: shown(undefined, MUD),
    a: shown('root'),
    b: shown('a'),
    other: shown(undefined, MUD),
  })

describe('edits', () => {
  test.each([
    ['1.20.4', { item: 'minecraft:grass_block' }, 'minecraft:textures/block/stone.png'],
    ['1.21.4', { id: 'minecraft:grass_block' }, 'minecraft:textures/block/stone.png'],
    ['1.21.5', { id: 'minecraft:grass_block' }, 'minecraft:block/stone'],
  ])('a tab for %s has that version’s icon and background', (version, icon, background) => {
    const [{ file }] = addTab(packOf(version, {}), { id: 'demo:root', title: 'Q' }).changes
    expect(JSON.parse(file.text).display).toMatchObject({ icon, background })
  })

  test('ids come from the title and the parent’s folder', () => {
    const pack = packWith({ 'q/root': shown() })
    expect(idForTitle(pack, 'My Quests', 'ns')).toBe('ns:my_quests/root')
    expect(idForTitle(pack, 'Miner’s Day', 'ns', 'demo:q/root')).toBe('demo:q/miners_day')
    expect(idForTitle(pack, '石', 'ns', 'minecraft:story/root')).toBe('ns:story/advancement')
  })

  test('case 3: a taken id is refused', () => {
    expect(() => addChild(quests(), 'demo:root', { id: 'demo:a', title: 'A' })).toThrow(
      'demo:a already exists',
    )
  })

  test('case 22: the background goes and comes with the parent, in one undo step', () => {
    const pack = quests()
    const [before, history] = [textsOf(pack), new History(pack)]
    history.apply(reparent(pack, 'demo:other', 'demo:b'), 0)
    expect(read(pack, 'other')).toEqual(shown('b'))
    history.undo()
    history.apply(detach(pack, 'demo:a'), 0)
    expect(read(pack, 'a')).toEqual(shown(undefined, MUD))
    history.undo()
    expect(textsOf(pack)).toEqual(before)
  })

  test('a loop is refused', () => {
    expect(() => reparent(quests(), 'demo:root', 'demo:b')).toThrow('cannot go under itself')
  })

  test('deleting leaves no orphans', () => {
    const after = (pack, ids, fate) => (
      pack.apply(deleteAdvancements(pack, ids, fate).changes),
      pack
    )
    expect(read(after(quests(), ['demo:a'], 'moveUp'), 'b')).toEqual(shown('root'))
    expect(read(after(quests(), ['demo:a', 'demo:root'], 'moveUp'), 'b')).toEqual(
      shown(undefined, MUD),
    )
    expect(after(quests(), ['demo:a'], 'delete').files.has(pathTo('b'))).toBe(false)
    const loop = packWith({ a: shown('b'), b: shown('a') })
    expect(read(after(loop, ['demo:a'], 'moveUp'), 'b').parent).toBeUndefined()
  })

  test('backgrounds name real blocks and read back in both forms', () => {
    for (const version of ['1.20.4', '26.3']) {
      for (const block of BACKGROUND_BLOCKS) {
        expect(gameData(version).registry('block').ids.has(block), block).toBe(true)
        expect(blockOfBackground(backgroundOf(block, version))).toBe(block)
      }
    }
  })
})

describe('trees', () => {
  test('are laid out on the game’s grid, without what has no display', () => {
    const pack = packWith({
      root: shown(),
      hook: { parent: 'demo:root' },
      a: shown('hook'),
      b: shown('root'),
      lone: {},
    })
    expect(pack.view(Advancements).tabs.map(({ root }) => root)).toEqual(['demo:root'])
    expect([...layoutAt(pack, 'demo:a').nodes.values()].map(({ id, x, y }) => [id, x, y])).toEqual([
      ['demo:root', 3, 0],
      ['demo:b', 31, -14],
      ['demo:a', 31, 13],
    ])
  })

  test('keep their layout through a title edit and through edits to other tabs', () => {
    const pack = quests()
    const layout = layoutAt(pack, 'demo:a')
    pack.apply(
      new Draft(pack).patch(pathTo('a'), { set: ['display', 'title'], value: 'New' }).toEdit('')
        .changes,
    )
    pack.apply(addChild(pack, 'demo:other', { id: 'demo:c', title: 'C' }).changes)
    expect(layoutAt(pack, 'demo:a')).toBe(layout)
    expect(pack.view(Advancements).get('demo:a').display.title).toBe('New')
  })

  test('case 19: missing parents, loops and broken files stay drawn, with the cause', () => {
    const pack = packWith({
      b: shown('gone'),
      c: shown('b'),
      x: shown('y'),
      y: shown('x'),
      z: '{"display": ',
      v: shown('minecraft:story/root'),
    })
    const index = pack.view(Advancements)
    const causes = (id) => [
      ...(faultOfTree(index, index.treeOf(id), gameData('26.3'))?.causes ?? []),
    ]
    for (const name of 'bcxyzv')
      expect(layoutAt(pack, `demo:${name}`).nodes.has(`demo:${name}`)).toBe(true)
    expect(causes('demo:c')).toEqual(['demo:b'])
    expect(causes('demo:y').toSorted((a, b) => a.localeCompare(b))).toEqual(['demo:x', 'demo:y'])
    expect(causes('demo:v')).toEqual([])
    expect(index.get('demo:z').isBroken).toBe(true)
  })

  test('that hang from one outside folder share a tab', () => {
    const pack = packWith({
      a: shown('minecraft:story/mine_stone'),
      b: shown('minecraft:story/root'),
      c: shown('other:animal/cow'),
      d: shown('other:animal/pig'),
      e: shown('other:end/egg'),
      hook: { parent: 'other:technical/root' },
      root: shown(),
    })
    const index = pack.view(Advancements)
    expect(index.tabs.map(({ key, trees }) => [key, trees.length])).toEqual([
      ['demo:root', 1],
      ['minecraft:story/', 2],
      ['other:animal/', 2],
      ['other:end/', 1],
    ])
    const rows = index
      .layoutOf(index.tabOf('demo:d'))
      .columns.map((column) => column.map(({ id, y }) => `${id} ${y}`))
    expect(rows).toEqual([
      ['other:animal/cow 0', 'other:animal/pig 27'],
      ['demo:c 0', 'demo:d 27'],
    ])
    expect([...faultOfTab(index, index.tabOf('demo:d'), gameData('26.3')).causes]).toEqual([
      'demo:c',
      'demo:d',
    ])
    expect(index.hooks).toEqual(['demo:hook'])
  })

  test('move as whole branches, and a loop comes apart', () => {
    const pack = packWith({
      root: shown(),
      a: shown('root'),
      b: shown('a'),
      x: shown('y'),
      y: shown('x'),
      to: shown(),
    })
    pack.apply(moveBranches(pack, ['demo:b', 'demo:a', 'demo:x', 'demo:y'], 'demo:to').changes)
    expect(['a', 'b', 'x', 'y'].map((name) => read(pack, name).parent)).toEqual([
      'demo:to',
      'demo:a',
      'demo:to',
      'demo:x',
    ])
    expect(() => moveBranches(pack, ['demo:x', 'demo:a'], 'demo:b')).toThrow(
      'cannot go under itself',
    )
  })

  test('hold a chain 20,000 deep, of which only a part is drawn', () => {
    const links = Array.from({ length: 20_000 }, (_, at) => [
      `n${at}`,
      shown(at ? `n${at - 1}` : undefined),
    ])
    const layout = layoutAt(packWith(Object.fromEntries(links)), 'demo:n0')
    const box = { left: 2800, top: -100, right: 3080, bottom: 100 }
    expect(layout.columns).toHaveLength(20_000)
    expect(nodesIn(layout, box)).toHaveLength(11)
    expect(connectorsIn(layout, box).match(/V/g)).toHaveLength(11)
  })

  test('match a fresh index after any changes', () => {
    const name = fc.constantFrom(...'abcdef'.split(''))
    const content = fc.option(
      fc.record(
        { parent: name.map((each) => `demo:${each}`), display: fc.constant({}) },
        { requiredKeys: [] },
      ),
    )
    const shape = (index) => [
      index.hooks,
      index.tabs.map((tab) => [
        tab.key,
        tab.members,
        [...index.layoutOf(tab).nodes.values()].map(({ id, x, y }) => [id, x, y]),
      ]),
    ]
    const edits = fc.array(fc.array(fc.tuple(name, content), { maxLength: 3 }), { maxLength: 20 })
    const property = fc.property(edits, (steps) => {
      const pack = packWith({})
      const index = pack.view(Advancements)
      for (const step of steps) {
        const draft = new Draft(pack)
        for (const [each, json] of step) {
          if (json) draft.write(pathTo(each), JSON.stringify(json))
          else draft.put(pathTo(each), undefined)
        }
        pack.apply(draft.toEdit('').changes)
        expect(shape(index)).toEqual(shape(new Pack(pack.files).view(Advancements)))
      }
    })
    fc.assert(property, { seed: 1, numRuns: 200 })
  })
})
