import { expect, test } from 'vitest'
import { GAME_VERSIONS } from '../game/versions'
import { checkFunction } from '../mcfunction/checkFunction'
import { Draft } from '../pack/edit'
import { suggestedAction } from '../simulator/actions/suggestedAction'
import { Definitions } from '../simulator/advancements/definitions'
import { runTests } from '../simulator/tests/runTests'
import { gameData } from '../testing/gameData'
import { playPack } from '../testing/play'
import { examplePack } from './examplePack'

function expectEnd(sim) {
  const ids = [...sim.world.part(Definitions).all.keys()]
  expect(ids.filter((id) => !sim.isDone(id))).toEqual([])
  expect([sim.score('Alex', 'camp.badges'), sim.count('cake'), sim.count('torch')]).toEqual([
    8, 1, 8,
  ])
  expect([sim.logged('toast').length, sim.logged('title').length]).toEqual([9, 1])
  expect(['notSimulated', 'warning', 'error'].flatMap(sim.logged)).toEqual([])
}

test('it can be played to its end by actions alone, without the game’s jar', () => {
  const sim = playPack(examplePack())
  sim.tick(20)
  const steps = [
    [{ type: 'get', item: 'spruce_log' }, 1],
    [{ type: 'eat', item: 'bread' }, 1],
    [{ type: 'eat', item: 'baked_potato' }, 2],
    [{ type: 'eat', item: 'cooked_salmon' }, 2],
    [{ type: 'eat', item: 'spider_eye' }, 3],
    [{ type: 'kill', entity: 'zombie' }, 4],
    [{ type: 'kill', entity: 'creeper' }, 4],
    [{ type: 'kill', entity: 'skeleton' }, 4],
    [{ type: 'kill', entity: 'spider' }, 5],
    [{ type: 'jump', count: 49 }, 5],
    [{ type: 'jump' }, 6],
    [{ type: 'travel', biome: 'cherry_grove' }, 7],
    [{ type: 'travel', dimension: 'the_nether' }, 8],
  ]
  const badges = steps.map(([action]) => {
    sim.act(action)
    sim.tick()
    return sim.score('Alex', 'camp.badges')
  })
  expect(badges).toEqual(steps.map(([, count]) => count))
  expect(sim.chat()).toContain('Alex saved the camp. Three cheers!')
  expectEnd(sim)
})

test('its suggested actions play all of it but the jumps', () => {
  const sim = playPack(examplePack())
  for (const { id, criteria } of sim.world.part(Definitions).all.values()) {
    for (const name of criteria.keys()) {
      const action = suggestedAction(sim.world, id, name)
      if (action) sim.act(action)
    }
  }
  sim.act({ type: 'jump', count: 50 })
  sim.tick()
  expectEnd(sim)
})

const resultsOf = (pack) =>
  [...runTests(pack, gameData(pack.version))].filter((each) => each !== 'busy')

test('its own tests pass', () => {
  expect(resultsOf(examplePack())).toMatchObject(
    ['firewood', 'sack_race', 'top_camper', 'welcome'].map((name) => ({
      id: `camp:${name}`,
      status: 'passed',
    })),
  )
})

test.each([
  ['function/tick.mcfunction', '=50..', '=49..', 'camp:sack_race'],
  ['function/give_badge.mcfunction', 'matches 8', 'matches 7', 'camp:top_camper'],
  ['function/welcome.mcfunction', 'torch 8', 'torch 7', 'camp:welcome'],
  ['tags/item/firewood.json', 'oak_log', 'stick', 'camp:firewood'],
])('its tests notice a mistake in %s', (name, right, wrong, id) => {
  const [pack, path] = [examplePack(), `data/camp/${name}`]
  pack.apply(
    new Draft(pack).write(path, pack.files.get(path).text.replace(right, wrong)).toEdit('').changes,
  )
  expect(resultsOf(pack).filter(({ status }) => status !== 'passed')).toMatchObject([
    { id, status: 'failed' },
  ])
})

test.each(GAME_VERSIONS)('its functions and tests need no change for %s', (version) => {
  const problems = [...examplePack().files]
    .filter(([path]) => path.endsWith('.mcfunction'))
    .flatMap(
      ([path, { text }]) =>
        checkFunction(text, gameData(version), { isTest: path.includes('/test/') }).problems,
    )
  expect(problems).toEqual([])
})
