import { describe, expect, test } from 'vitest'
import { GAME_VERSIONS, type GameVersion } from '../../game/versions'
import { plainText } from '../../syntax/textRuns'
import { simulate } from '../../testing/simulator'
import { formatTag } from '../nbt/format'
import { addPlayer } from '../world/lifecycle'

/** Runs a command on a storage, written `S`, and gives its result and what the storage then holds. */
function after(before: string, command: string, version: GameVersion = '26.3') {
  const { run, world } = simulate({}, version)
  run(`data merge storage a:s ${before}`)
  const result = run(command.replaceAll(/\bS\b/g, 'storage a:s'))
  return [result, formatTag(world.storage.get('a:s') ?? new Map(), version)]
}

describe('data get', () => {
  const held = '{n:-1.5d,s:"héé",l:[1,2],c:{a:1,b:2,c:3},i:[I;1],big:9999999999L,f:0.7f}'
  test.each([
    ['', 1],
    ['n', -2],
    ['s', 3],
    ['l', 2],
    ['c', 3],
    ['i', 1],
    ['big', 2 ** 31 - 1],
    ['n 3', -5],
    ['f 10', 6],
    ['s 1', 'failed'],
    ['none', 'failed'],
    ['l[]', 'failed'],
  ])('%s gives %s', (rest, expected) => {
    expect(after(held, `data get S ${rest}`)[0]).toBe(expected)
  })

  test('what lies below the least int wraps until 26.1', () => {
    expect(after(held, 'data get S big -1', '1.21.11')[0]).toBe(2 ** 31 - 1)
    expect(after(held, 'data get S big -1', '26.1')[0]).toBe(-(2 ** 31))
  })
})

describe('changing data', () => {
  // Without a last column, the data stays as it was.
  test.each<[string, string, number | string, string?]>([
    ['{a:{b:1,l:[1,2]}}', 'merge S {a:{c:2b,l:[3]}}', 1, '{a:{b:1,c:2b,l:[3]}}'],
    ['{a:1}', 'merge S {a:1}', 'failed'],
    ['{a:1}', 'modify S a set value 1', 'failed'],
    ['{a:1}', 'modify S a set value 1b', 1, '{a:1b}'],
    ['{l:[1,2,1]}', 'modify S l[] set value 1', 1, '{l:[1,1,1]}'],
    ['{l:[1,2]}', 'remove S l[]', 2, '{l:[]}'],
    ['{l:[1,2]}', 'remove S l[-1]', 1, '{l:[1]}'],
    ['{l:[{a:1},{a:2},{a:1}]}', 'remove S l[{a:1}]', 2, '{l:[{a:2}]}'],
    ['{a:{b:1}}', 'remove S a{b:2}', 'failed'],
    ['{l:[{},{a:1}]}', 'modify S l[] merge value {a:1}', 1, '{l:[{a:1},{a:1}]}'],
    ['{a:1}', 'modify S a merge value {b:1}', 'failed'],
    ['{a:{}}', 'modify S a merge value 1', 'failed'],
    ['{a:{b:1}}', 'modify S {} merge from S a', 1, '{a:{b:1},b:1}'],
    ['{l:[1,2]}', 'modify S a set from S l[]', 1, '{a:2,l:[1,2]}'],
    ['{a:1}', 'modify S b.c set from S', 1, '{a:1,b:{c:{a:1}}}'],
    ['{a:1}', 'modify S a set from S none', 'failed'],
    ['{l:[1,2]}', 'modify S l append from S l[]', 1, '{l:[1,2,1,2]}'],
    ['{a:[0],l:[1,2]}', 'modify S a prepend from S l[]', 1, '{a:[1,2,0],l:[1,2]}'],
    ['{l:[1,2]}', 'modify S l insert -1 value 3', 1, '{l:[1,2,3]}'],
    ['{l:[1,2]}', 'modify S l insert 1 value 3', 1, '{l:[1,3,2]}'],
    ['{l:[1,2]}', 'modify S l insert 3 value 3', 'failed'],
    ['{a:1}', 'modify S a append value 3', 'failed'],
    ['{b:[B;1B]}', 'modify S b append value 257', 1, '{b:[B;1B,1B]}'],
    ['{i:[I;1]}', 'modify S i[0] set value -2.5d', 1, '{i:[I;-3]}'],
    ['{i:[I;1]}', 'modify S i append value "a"', 'failed'],
    ['{s:"hello"}', 'modify S s set string S s 1 -1', 1, '{s:"ell"}'],
    ['{s:"hello"}', 'modify S s set string S s -2', 1, '{s:"lo"}'],
    ['{s:"hello"}', 'modify S s set string S s 5', 1, '{s:""}'],
    ['{s:"hello"}', 'modify S s set string S s 0 6', 'failed'],
    ['{s:"hello"}', 'modify S s set string S s 3 2', 'failed'],
    ['{s:1.0E10d}', 'modify S s set string S s', 1, '{s:"1.0E10d"}'],
    ['{s:[1]}', 'modify S s set string S s', 'failed'],
    ['{}', 'modify S a."b c".d set value 1', 1, '{a:{"b c":{d:1}}}'],
    ['{}', 'modify S a.l append value 1', 1, '{a:{l:[1]}}'],
    ['{}', 'modify S l[{id:1}].a set value 2', 1, '{l:[{a:2,id:1}]}'],
    ['{}', 'modify S a{id:1}.b set value 2', 1, '{a:{b:2,id:1}}'],
    ['{a:{id:2}}', 'modify S a{id:1}.b set value 2', 'failed'],
    ['{l:[]}', 'modify S l[].a set value 2', 1, '{l:[{a:2}]}'],
    ['{l:[]}', 'modify S l[] set value 2', 1, '{l:[2]}'],
    ['{l:[]}', 'modify S l[0] set value 2', 'failed'],
    ['{l:[]}', 'modify S l[0].a set value 2', 'failed'],
  ])('%s: %s', (before, command, result, expected = before) => {
    for (const version of ['1.20.4', '26.3'] as const)
      expect(after(before, `data ${command}`, version)).toEqual([result, expected])
  })

  test('a list takes another type from 1.21.5', () => {
    const append = 'data modify S l append value "a"'
    expect(after('{l:[1]}', append, '1.21.4')).toEqual(['failed', '{l:[1]}'])
    expect(after('{l:[1]}', 'data modify S l[0] set value 1b', '1.21.4')[0]).toBe('failed')
    expect(after('{l:[1]}', append, '1.21.5')).toEqual([1, '{l:[1,"a"]}'])
  })

  test('targets share nothing with each other or with the source', () => {
    const commands = 'data modify S l[].a set from S c\ndata modify S l[0].a.n set value 2'
    expect(after('{c:{n:1},l:[{},{}]}', commands)[1]).toBe('{c:{n:1},l:[{a:{n:2}},{a:{n:1}}]}')
  })

  test('nesting stops at 512', () => {
    const deep = (count: number) => `data modify S ${'a.'.repeat(count - 1)}a set value 1`
    expect([after('{}', deep(511))[0], after('{}', deep(512))[0]]).toEqual([1, 'failed'])
  })

  test('set compute keeps the provider’s type', () => {
    expect(after('{}', 'data modify S a set compute default integer 3')).toEqual([1, '{a:3}'])
    expect(after('{}', 'data modify S a set compute default float 1.5')).toEqual([1, '{a:1.5f}'])
  })

  test.each(GAME_VERSIONS)(
    'entities and blocks can be written in %s, and players cannot',
    (version) => {
      const { run, world } = simulate({}, version)
      addPlayer(world, 'Alex')
      run('summon marker\nsetblock 0 70 0 furnace')
      const marker = 'entity @e[type=marker,limit=1]'
      expect(run(`data modify ${marker} data.a set value 4\ndata get ${marker} data.a`)).toBe(4)
      expect(run('data merge block 0 70 0 {Items:[{Slot:0b,id:"stone",Count:1b}]}')).toBe(1)
      expect(run('execute if data block 0 70 0 Items[{id:"minecraft:stone"}]')).toBe(1)
      expect(run('data get block 0 71 0')).toBe('failed')
      expect(run('data merge entity Alex {Health:1f}')).toBe('failed')
      expect(run('data get entity Alex Health')).toBe(20)
    },
  )
})

test('NBT that is not modelled can be written, but never passes for absent, even in a copy', () => {
  const { run } = simulate()
  const fox = 'entity @e[type=fox,limit=1]'
  run(`summon fox\ndata modify storage a:s copy set from ${fox}`)
  expect(run('execute unless data storage a:s copy.Sleeping')).toBeUndefined()
  expect(run(`data merge ${fox} {Sleeping:1b}`)).toBeUndefined()
  expect(run(`data get ${fox} Sleeping`)).toBe(1)
})

describe('matching', () => {
  const held = '{n:1,c:{a:1,b:2},l:[1,2,3],e:[],i:[I;1,2],one:[1],m:[{a:1},{a:1,b:2},{a:2}]}'
  test.each([
    ['{n:1}', 1],
    ['{n:1b}', 'failed'],
    ['c{a:1}', 1],
    ['c{a:1,z:1}', 'failed'],
    ['{l:[3,1]}', 1],
    ['{l:[4]}', 'failed'],
    ['{l:[]}', 'failed'],
    ['{e:[]}', 1],
    ['{i:[I;1]}', 'failed'],
    ['{i:[I;1,2]}', 1],
    ['l[]', 3],
    ['l[-3]', 1],
    ['l[3]', 'failed'],
    ['m[{a:1}]', 2],
    ['m[].b', 1],
  ])('if data %s gives %s', (path, expected) => {
    expect(after(held, `execute if data S ${path}`)[0]).toBe(expected)
  })

  test('from 1.20.5 a list must be as long as its pattern', () => {
    expect(after(held, 'execute if data S {one:[1,1]}', '1.20.4')[0]).toBe(1)
    expect(after(held, 'execute if data S {one:[1,1]}', '1.20.6')[0]).toBe('failed')
  })

  test('a filter scans the whole list, and an index one element', () => {
    const { run, world } = simulate()
    run(`data merge storage a:s ${held}\ndata get storage a:s m[{a:2}]`)
    expect(world.scanned).toBe(3)
    run('data get storage a:s m[2]')
    expect(world.scanned).toBe(4)
  })
})

describe('execute store', () => {
  test.each([
    ['int 0.5', -7, '-3'],
    ['byte 1', 200, '-56b'],
    ['short 1', 40_000, '-25536s'],
    ['int 10', 2_000_000_000, '2147483647'],
    ['long 10', 2_000_000_000, '20000000000L'],
    ['float 0.1', 3, '0.3f'],
    ['double 0.1', 3, '0.30000000000000004d'],
  ])('as %s, %i is %s', (type, value, expected) => {
    expect(after('{}', `execute store result S a ${type} run return ${value}`)[1]).toBe(
      `{a:${expected}}`,
    )
  })

  test('errors are swallowed', () => {
    expect(after('{a:1}', 'execute store result S a.b.c int 1 run return 5')).toEqual([5, '{a:1}'])
  })
})

describe('macro arguments', () => {
  function inserted(value: string, call = 'with storage a:s in') {
    const { run, logged, world } = simulate({ 'a:say': '$say $(v)' })
    const result = run(`data modify storage a:s in.v set value ${value}\nfunction a:say ${call}`)
    const [line] = logged('chat')
    return line?.kind === 'chat'
      ? plainText(line.text, world.game).replace('[Server] ', '')
      : result
  }

  test.each([
    [`'a "b" \\\\'`, 'a "b" \\'],
    ['true', '1'],
    ['-3s', '-3'],
    ['9223372036854775807L', '9223372036854775807'],
    ['0.5', '.5'],
    ['-0.5', '-.5'],
    ['0.0', '0'],
    ['2.0', '2'],
    ['0.1f', '.100000001490116'],
    ['1e21', '1000000000000000000000'],
    ['1e-16', '0'],
    ['{b: [1b, 2b], a: x, c: [L; 1L], d: 0.5}', '{a:"x",b:[1b,2b],c:[L;1L],d:0.5d}'],
  ])('%s is inserted as %s', (value, expected) => {
    expect(inserted(value)).toBe(expected)
  })

  test('they come from the command, or from one compound', () => {
    expect(inserted('1', '{v:2}')).toBe('2')
    expect(inserted('1', 'with storage a:s in.v')).toBe('failed')
    expect(inserted('[{v:1},{v:2}]', 'with storage a:s in.v[]')).toBe('failed')
  })
})
