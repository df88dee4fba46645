import { expect, test } from 'vitest'
import { Advancements } from '../advancement/advancements'
import { DEFAULT_VERSION } from '../game/versions'
import { lineProblem } from '../mcfunction/lineProblem'
import { readLines } from '../mcfunction/lines'
import { locate } from '../pack/resourcePath'
import { Resources } from '../pack/resources'
import { criterionRefusal } from '../mcfunction/criteria'
import { scoreboardOf } from '../scoreboard/scoreboard'
import { gameData } from '../testing/gameData'
import { textsOf } from '../testing/packs'
import { examplePack } from './examplePack'

const pack = examplePack()
const game = gameData(DEFAULT_VERSION)
const texts = textsOf(pack)
const allText = Object.values(texts).join('\n')
const advancements = [...pack.view(Resources).of('advancement').values()].map((path) =>
  JSON.parse(texts[path]),
)

test('is one tab for the default version, with a background on its root alone', () => {
  expect(pack.version).toBe(DEFAULT_VERSION)
  expect(pack.view(Advancements).tabs.map(({ members }) => members.length)).toEqual([9])
  for (const { parent, display } of advancements) expect(!display.background).toBe(Boolean(parent))
})

test('everything that it names in its own namespace exists', () => {
  const ids = Object.keys(texts).map((path) => locate(path)?.id)
  expect(allText.match(/camp:\w+/g).filter((id) => !ids.includes(id))).toEqual([])
  const all = scoreboardOf(pack, game).objectives
  expect(new Set(allText.match(/camp\.[a-z]+/g))).toEqual(new Set(all.map(({ name }) => name)))
  for (const { criterion } of all) expect(criterionRefusal(criterion, game)).toBeUndefined()
})

test('its icons and triggers exist, and its lines keep the rules', () => {
  for (const { display, criteria } of advancements) {
    expect(game.registry('item').ids).toContain(display.icon.id)
    for (const { trigger } of Object.values(criteria))
      expect(game.registry('trigger_type').ids).toContain(trigger)
  }
  for (const path of pack.view(Resources).of('function').values()) {
    expect(
      readLines(texts[path]).flatMap((line) => lineProblem(line, DEFAULT_VERSION) ?? []),
    ).toEqual([])
  }
})

test('the last badge is reached by earning every quest', () => {
  const quests = advancements.filter(({ parent }) => parent)
  expect(allText).toContain(`camp.badges matches ${quests.length} run`)
})
