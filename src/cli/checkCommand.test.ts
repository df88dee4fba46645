import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { zipOf, type Files } from '../testing/zips'
import { parseGame } from './loadGame'
import { runCli } from './runCli'

const META = '{"pack": {"description": "", "min_format": 121, "max_format": 121}}'
const A = 'data/demo/advancement/a.json'
const COMMENTED = '{\r\n  // why\r\n  "criteria": {"c": {"trigger": "impossible"}}\r\n}'

async function check(files: Files, ...flags: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'packwright-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const zip = join(folder, 'pack.zip')
  writeFileSync(zip, await zipOf({ 'pack.mcmeta': META, ...files }))
  const [out, err] = [[] as string[], [] as string[]]
  const output = {
    out: (line: string) => void out.push(line),
    err: (line: string) => void err.push(line),
  }
  const status = await runCli(['check', zip, ...flags], output)
  return { status, out: out.join('\n'), err: err.join('\n') }
}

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
  const folder = mkdtempSync(join(tmpdir(), 'packwright-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const flags = []
  for (const name of ['a', 'b']) {
    const files = { 'pack.mcmeta': META, [`data/${name}/function/f.mcfunction`]: 'nonsense' }
    writeFileSync(join(folder, name), await zipOf(files))
    flags.push('--lib', join(folder, name))
  }
  const files = { 'data/demo/function/f.mcfunction': 'function a:f\nfunction b:f' }
  expect((await check(files)).out).toContain('b:f')
  expect((await check(files, ...flags)).out).toMatch(/^No problems in 2 files/)
  expect(await check(files, '--lib', join(folder, 'gone'))).toMatchObject({ status: 2 })
})
