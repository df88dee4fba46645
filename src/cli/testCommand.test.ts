import { readFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { expect, test } from 'vitest'
import { callOnPack, savedPack, scratchFolder } from '../testing/cli'

const path = (name: string) => `data/demo/test/${name}.mcfunction`
const SUITE = {
  [path('a/passes')]: 'succeed',
  [path('fails')]: '# Why\nfail "no"',
  [path('may_fail')]: '# @optional\nfail "never mind"',
  [path('unknown')]: 'locate biome plains',
}

test('--json gives the promised shape, and only required failures count', async () => {
  const { status, out } = await callOnPack('test', SUITE, '--json')
  expect(status).toBe(1)
  expect(JSON.parse(out)).toEqual({
    tests: [
      { id: 'demo:a/passes', status: 'passed', message: '' },
      { id: 'demo:fails', status: 'failed', message: `${path('fails')}:2: no` },
      { id: 'demo:may_fail', status: 'failed', message: `${path('may_fail')}:2: never mind` },
      {
        id: 'demo:unknown',
        status: 'unsupported',
        message: expect.stringMatching(/unknown.mcfunction:1: Not simulated: .*locate/),
      },
    ],
  })
})

test('the readable form lists what did not pass, and sums up', async () => {
  const { out } = await callOnPack('test', SUITE)
  expect(out).toContain(
    `failed: demo:fails\n  ${path('fails')}:2: no\nfailed (optional): demo:may_fail`,
  )
  expect(out).toContain('1 passed, 2 failed (1 optional), 1 unsupported, run as Minecraft 26.3.')
  expect(await callOnPack('test', SUITE, '--filter', '*pass*')).toMatchObject({
    status: 0,
    out: expect.stringMatching(/^1 passed, 0 failed/),
  })
})

test('the exit status stops at 125', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 130 }, (_, index) => [path(`t${index}`), 'nonsense']),
  )
  expect((await callOnPack('test', files)).status).toBe(125)
})

test('--junit counts each outcome, and keeps users’ text as text', async () => {
  const file = join(scratchFolder(), 'reports', 'report.xml')
  await callOnPack(
    'test',
    { ...SUITE, [path('fails')]: String.raw`fail "<a b=\"c\"> &amp; ]]> \u0001\uFFFF"` },
    '--junit',
    file,
  )
  const xml = readFileSync(file, 'utf8')
  expect(xml).toContain(
    '<testsuite name="packwright" tests="4" failures="1" errors="0" skipped="2">',
  )
  expect(xml).toContain('<testcase classname="demo" name="demo:a/passes"/>')
  expect(xml).toContain(
    `<failure message="${path('fails')}:1: &lt;a b=&quot;c&quot;&gt; &amp;amp; ]]&gt; \\u0001\uFFFD">`,
  )
})

test('a library’s functions run, and its tests do not', async () => {
  const library = await savedPack({
    'data/lib/function/f.mcfunction': 'summon marker',
    'data/lib/test/t.mcfunction': 'fail ""',
  })
  const files = { [path('t')]: 'function lib:f\nassert entity @e' }
  expect((await callOnPack('test', files)).status).toBe(1)
  expect((await callOnPack('test', files, '--lib', library)).status).toBe(0)
})

test('a line in a library is placed by the library’s name', async () => {
  const library = await savedPack({ 'data/lib/function/f.mcfunction': 'locate biome plains' })
  const { out } = await callOnPack('test', { [path('t')]: 'function lib:f' }, '--lib', library)
  expect(out).toContain(`/${parse(library).name}/data/lib/function/f.mcfunction:1: Not simulated`)
})

test.each([
  [['--filter', 'nothing*'], 'No test matches'],
  [['--filter', ''], 'No test matches'],
  [['--game', '1.20.4'], 'data/NAMESPACE/tests/'],
  [['--seed', '1.5'], '--seed takes'],
  [['--junit', '.'], 'report'],
  [['second.zip'], 'Give one pack'],
])('an unusable call exits with 2 and prints no result: %s', async (flags, message) => {
  expect(await callOnPack('test', SUITE, '--json', ...flags)).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining(message),
  })
})
