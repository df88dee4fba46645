// The blocks that a test starts among: its template, and what the game builds around that.
import { toResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import type { Run } from '../engine/machine'
import type { Simulation } from '../simulation'
import type { Vec3 } from '../world/geometry'
import type { Source } from '../world/source'
import { EMPTY_TEMPLATE, readTemplate } from './template'
import { hasFlag, type TestFile } from './testFile'
import { Verdict } from './verdict'

/** The template's lowest corner. The game picks a place at random, so it is not at 0, 0. */
export const ORIGIN: Vec3 = [96, -58, 96]

/** Gives the template's size. */
export function* buildArena(simulation: Simulation, test: TestFile, source: Source): Run<Vec3> {
  const { data, game } = simulation.world
  const named = test.directives.get('template')
  const { size, commands } = named
    ? readTemplate(data.pack, toResourceId(named.text))
    : EMPTY_TEMPLATE
  const [x, y, z] = size
  const fill = (from: Vec3, to: Vec3, block: string): string =>
    `fill ~${from.join(' ~')} ~${to.join(' ~')} ${block}`
  const ground = atLeast(game.version, '1.21.5')
    ? [fill([-1, -1, -1], [x, -1, z], 'barrier')]
    : [fill([-2, -2, -3], [x + 2, -2, z + 2], 'stone'), 'setblock ~ ~-1 ~ structure_block']
  const barriers = [
    fill([-1, 0, -1], [-1, y, z], 'barrier'),
    fill([x, 0, -1], [x, y, z], 'barrier'),
    fill([0, 0, -1], [x - 1, y, -1], 'barrier'),
    fill([0, 0, z], [x - 1, y, z], 'barrier'),
    ...(hasFlag(test, 'skyaccess') ? [] : [fill([0, y, 0], [x - 1, y, z - 1], 'barrier')]),
  ]
  for (const command of ground.concat(atLeast(game.version, '1.20.6') ? barriers : []))
    yield* simulation.command(command, source)
  for (const command of commands) {
    const { failure } = yield* simulation.command(command, source)
    // The game upgrades a template that an older version saved, and we do not.
    if (failure) throw new Verdict('unsupported', `placing this template (${failure})`)
  }
  return size
}
