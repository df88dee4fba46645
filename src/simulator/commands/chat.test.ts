import { expect, test } from 'vitest'
import type { GameVersion } from '../../game/versions'
import { plainText } from '../../syntax/textRuns'
import { simulate } from '../../testing/simulator'
import { bossBarsOf, titleScreenOf } from '../world/screen'
import { addPlayer } from '../world/lifecycle'
import { sourceAt } from '../world/source'

function start(version?: GameVersion) {
  const game = simulate({}, version)
  const { world } = game
  const [alex, sam] = [addPlayer(world, 'Alex'), addPlayer(world, 'Sam')]
  game.run('scoreboard objectives add v dummy\nscoreboard players set Alex v 3')
  /** The chat that the commands make, each line with its readers. */
  const chat = (commands: string, source = world.source) => {
    const before = world.log.entries.length
    game.run(commands, source)
    return world.log.entries
      .slice(before)
      .flatMap((each) =>
        each.kind === 'chat' ? `${each.to.join()}: ${plainText(each.text, world.game)}` : [],
      )
  }
  return { ...game, alex, sam, chat }
}

test.each(['1.20.4', '26.3'] as const)('* is each reader, and @s the sender, in %s', (version) => {
  const { chat, alex } = start(version)
  const score = (name: string) => `tellraw @a ["n=",{"score":{"name":"${name}","objective":"v"}}]`
  expect(chat(score('*'))).toEqual(['Alex: n=3', 'Sam: n='])
  expect(chat(score('@s'), sourceAt(alex))).toEqual(['Alex,Sam: n=3'])
  expect(chat(score('@a'))).toEqual([])
})

test('a score’s own format beats its objective’s', () => {
  const { chat } = start()
  const show = 'tellraw Sam {score:{name:"Alex",objective:"v"}}'
  expect(chat(`scoreboard objectives modify v numberformat fixed "all"\n${show}`)).toEqual([
    'Sam: all',
  ])
  expect(
    chat(`scoreboard players display numberformat Alex v styled {bold:true}\n${show}`),
  ).toEqual(['Sam: 3'])
})

test('selectors give names, inside arguments and hovers too, and keep their style', () => {
  const { chat, logged } = start()
  expect(chat('tellraw Sam {translate:"%s!",with:[{selector:"@a",separator:" & "}]}')).toEqual([
    'Sam: Alex & Sam!',
  ])
  chat(
    'tellraw Sam {selector:"Alex",color:"red",hover_event:{action:"show_text",value:{selector:"Sam"}}}',
  )
  expect(logged('chat').at(-1)).toHaveProperty('text', {
    text: 'Alex',
    insertion: 'Alex',
    color: 'red',
    hover_event: { action: 'show_text', value: { text: 'Sam', insertion: 'Sam' } },
  })
})

test.each([
  ['1.21.4', '["a","b"]', '', 'a, b'],
  ['1.21.4', '[{n:1b}]', '', '{n:1b}'],
  ['26.1', '["a",{n:1b}]', '', '"a", {n: 1b}'],
  ['1.21.4', `['{"text":"a"}','{','"b"']`, ',"interpret":true,"separator":"-"', 'a-b'],
  ['1.21.5', '[{selector:"Sam"},{},"b"]', ',"interpret":true', 'Sam, b'],
] as const)('NBT in %s: %s%s', (version, list, options, expected) => {
  const { chat } = start(version)
  const commands = `data merge storage a:s {l:${list}}\ntellraw Sam {"nbt":"l[]","storage":"a:s"${options}}`
  expect(chat(commands)).toEqual([`Sam: ${expected}`])
})

test('NBT that interprets itself comes to an end', () => {
  const { run } = start()
  const self = '{nbt:"t",storage:"a:s",interpret:true}'
  expect(run(`data merge storage a:s {t:${self}}\ntellraw Sam ${self}`)).toBe(1)
  expect(run(`data merge storage a:s {t:[${self},${self}]}\ntellraw Sam ${self}`)).toBeUndefined()
})

test('NBT comes from every entity selected', () => {
  expect(start('1.21.5').chat('tellraw Sam {nbt:"Health",entity:"@a"}')).toEqual([
    'Sam: 20.0f, 20.0f',
  ])
})

test('say, me, tell and teammsg', () => {
  const { chat, run, alex } = start()
  expect(chat('say hi @a')).toEqual(['Alex,Sam: [Server] hi Alex, Sam'])
  expect(chat('me waves', sourceAt(alex))).toEqual(['Alex,Sam: * Alex waves'])
  expect(chat('tell Sam psst', sourceAt(alex))).toEqual(['Sam: Alex whispers to you: psst'])
  expect(run('tm go', sourceAt(alex))).toBe('failed')
  expect(chat('team add t\nteam join t @a\ntm go', sourceAt(alex))).toEqual([
    'Alex: -> [t] <Alex> go',
    'Sam: [t] <Alex> go',
  ])
  expect(run('tellraw @a[tag=none] "a"')).toBe('failed')
})

test('a subtitle waits for a title, and both go when their time is up', () => {
  const { run, tick, world, alex } = start()
  const screen = titleScreenOf(world, alex)
  expect(run('title @a times 1 2 1\ntitle @a subtitle "b"')).toBe(2)
  tick(10)
  expect(screen.title).toBeUndefined()
  run('title @a title "a"\ntitle @a actionbar "c"')
  tick(3)
  expect(screen.title).toMatchObject({ title: 'a', subtitle: 'b' })
  tick()
  expect([screen.title, screen.actionBar]).toEqual([undefined, 'c'])
  run('title @a title "a"\ntitle @a reset')
  expect([screen.title, screen.times.stay]).toEqual([undefined, 70])
})

test('boss bars', () => {
  const { run, world, alex, sam } = start()
  const commands = [
    'add a:b "B"',
    'add a:b "B"',
    'get a:b max',
    'set a:b value 7',
    'set a:b value 7',
    'set a:b color red',
    'set a:b players Alex',
    'get a:b players',
  ]
  expect(commands.map((rest) => run(`bossbar ${rest}`))).toEqual([
    1,
    'failed',
    100,
    7,
    'failed',
    0,
    1,
    1,
  ])
  run('execute store result bossbar a:b max run return 9')
  expect(bossBarsOf(world, alex)).toMatchObject([{ name: 'B', value: 7, max: 9, color: 'red' }])
  expect(bossBarsOf(world, sam)).toEqual([])
  run('bossbar set a:b visible false')
  expect(bossBarsOf(world, alex)).toEqual([])
  expect([run('bossbar remove a:b'), run('bossbar get a:b max')]).toEqual([0, 'failed'])
})

test('sounds and particles are logged for those in reach', () => {
  const { run, logged } = start()
  expect(run('playsound ui.button.click master @a ~ ~ ~')).toBe(2)
  expect(run('playsound ui.button.click master @a ~20 ~ ~')).toBe('failed')
  expect(run('playsound ui.button.click master @a ~20 ~ ~ 2')).toBe(2)
  expect(run('stopsound Sam * ui.button.click')).toBe(1)
  expect(run('particle flame ~40 ~ ~')).toBe('failed')
  expect(run('particle flame ~40 ~ ~ 0 0 0 0 1 force Sam')).toBe(1)
  expect([logged('sound').length, logged('particle').length]).toEqual([3, 1])
})
