import { expect, test } from 'vitest'
import { callOnPack } from '../testing/cli'

const FILES = {
  'data/minecraft/tags/function/load.json': '{"values": ["demo:load"]}',
  'data/minecraft/tags/function/tick.json': '{"values": ["demo:tick"]}',
  'data/demo/function/load.mcfunction':
    'scoreboard objectives add n dummy\ntellraw @a "Nobody is here yet"',
  'data/demo/function/tick.mcfunction': 'scoreboard players add @a n 1\nlocate biome plains',
  'data/demo/advancement/a.json': '{"criteria": {"c": {"trigger": "tick"}}}',
}
const run = (...flags: string[]) => callOnPack('run', FILES, ...flags)
const commands = (...texts: string[]) => texts.flatMap((text) => ['--command', text])

test('it loads, joins, runs the commands and then ticks', async () => {
  const typed = commands(
    '/scoreboard players set @s n 10',
    'scoreboard players set __proto__ n 1',
    'tellraw @s {score:{name:"@s",objective:"n"}}',
    'data modify storage demo:s a set value 1b',
  )
  const { status, out } = await run(...typed, '--ticks', '3', '--json')
  expect(status).toBe(0)
  expect(JSON.parse(out)).toEqual({
    chat: ['10'],
    scores: { n: { Steve: 13, ['__proto__']: 1 } },
    storage: { 'demo:s': '{a:1b}' },
    advancements: { Steve: ['demo:a'] },
    notSimulated: [expect.stringMatching(/^data\/demo\/function\/tick.mcfunction:2: .*locate/)],
  })
})

test('the readable form leaves out what is empty, and keeps control characters from the terminal', async () => {
  const { out } = await run(...commands(String.raw`tellraw @s "a\u001b[2J"`))
  expect(out).toBe('Chat\n  a\\u001b[2J\n\nRan 0 ticks as Minecraft 26.3.')
})

test('a command that fails is told of, and one that does not parse is an error', async () => {
  expect(await run(...commands('scoreboard players get @s gone'))).toMatchObject({
    status: 0,
    err: expect.stringContaining('gone'),
  })
  expect(await run(...commands('sya hi', 'say on'))).toMatchObject({
    status: 1,
    out: expect.stringContaining('[Steve] on'),
    err: expect.stringMatching(/^sya hi: /),
  })
})

test('the seed decides what is random', async () => {
  const roll = async (seed: string) =>
    (await run(...commands('random value 1..1000000'), '--seed', seed)).out
  expect(await roll('1')).toBe(await roll('1'))
  expect(await roll('1')).not.toBe(await roll('2'))
})

test.each(['--ticks=-1', '--ticks=1e3', '--ticks=', '--seed=x', '--filter=a'])(
  '%s is unusable',
  async (flag) => {
    expect(await run(flag)).toMatchObject({ status: 2, out: '' })
  },
)
