import { join } from 'node:path'
import { expect, test } from 'vitest'
import { callOnPack, savedPack, scratchFolder } from '../testing/cli'
import type { Files } from '../testing/zips'
import { parseGame } from './loadGame'

const A = 'data/demo/advancement/a.json'
const COMMENTED = '{\r\n  // why\r\n  "criteria": {"c": {"trigger": "impossible"}}\r\n}'

const check = (files: Files, ...flags: string[]) => callOnPack('check', files, ...flags)

test('--json gives the promised shape, and an error exits with 1', async () => {
  const { status, out } = await check({ [A]: COMMENTED }, '--json')
  expect(status).toBe(1)
  const message = expect.stringContaining('the world will not open')
  expect(JSON.parse(out)).toEqual({
    game: '26.3',
    files: 2,
    problems: [{ file: A, line: 2, column: 3, severity: 'error', code: 'json-comment', message }],
  })
})

test('the readable form gives file:line:column, folds repeats and sums up', async () => {
  const files = Object.fromEntries(
    ['a', 'b', 'c', 'd', 'e'].map((name) => [A.replace('a.json', `${name}.json`), COMMENTED]),
  )
  const { out } = await check(files)
  expect(out).toContain(`${A}:2:3: error: `)
  expect(out).toContain('and 2 more like it')
  expect(out).toContain('5 errors in 6 files, checked as Minecraft 26.3.')
  expect(out).toContain('a world with this pack will not open')
})

test('--game picks the rules, and warnings alone exit with 0', async () => {
  const root =
    '{"criteria": {"c": {"trigger": "impossible"}}, "display": {"title": "", "description": "", "icon": {"id": "stone"}}}'
  expect((await check({ [A]: root })).status).toBe(1)
  expect(await check({ [A]: root }, '--game', '26.2')).toMatchObject({
    status: 0,
    out: expect.stringContaining('1 warning in 2 files'),
  })
  expect(['1.21', '1.21.9', '26.1.2'].map(parseGame)).toEqual(['1.21.1', '1.21.10', '26.1'])
})

test.each([['--game', '1.12'], ['--game', ''], ['--bogus'], ['second.zip']])(
  'an unusable call exits with 2 and prints no result: %s',
  async (...flags) => {
    expect(await check({}, ...flags)).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringMatching(/./),
    })
  },
)

test('--lib resolves what each library defines, and says nothing of its faults', async () => {
  const flags = []
  for (const name of ['a', 'b'])
    flags.push('--lib', await savedPack({ [`data/${name}/function/f.mcfunction`]: 'nonsense' }))
  const files = { 'data/demo/function/f.mcfunction': 'function a:f\nfunction b:f' }
  expect((await check(files)).out).toContain('b:f')
  expect((await check(files, ...flags)).out).toMatch(/^No problems in 2 files/)
  expect(await check(files, '--lib', join(scratchFolder(), 'gone'))).toMatchObject({ status: 2 })
})
