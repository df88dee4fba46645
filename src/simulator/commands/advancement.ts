import { affectedBy, type GrantMode } from '../../advancement/grantCommand'
import type { ResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { award, grantWhole, revokeWhole } from '../advancements/award'
import { Definitions, type Advancement } from '../advancements/definitions'
import { Progress } from '../advancements/progress'
import type { Action, Compiler } from '../engine/args'
import { fail } from '../outcome'
import { playersOf } from '../selectors'
import type { Player } from '../world/entity'
import type { World } from '../world/world'

const MODES: readonly GrantMode[] = ['only', 'from', 'through', 'until']

export const advancement: Compiler<Action> = (args) => {
  const { world } = args
  const isGrant = args.word(1) === 'grant'
  const targets = playersOf(args, 2)
  const mode = MODES.find((each) => each === args.word(3))
  const id = mode && args.of('id', 4).id
  const criterion = args.has(5) ? args.string(5) : undefined
  return (source) => {
    const players = targets(source)
    const count =
      mode && id
        ? changeProgress(world, players, isGrant, id, criterion ?? { mode })
        : changeEverything(world, players, isGrant)
    world.feedback(
      () =>
        `${isGrant ? 'Granted' : 'Revoked'} ${count} ${criterion ? 'criterion' : 'advancement'}(s)`,
    )
    return count
  }
}

/** `what` is a criterion's name, or a mode. Fails where nothing changes. */
export function changeProgress(
  world: World,
  players: readonly Player[],
  isGrant: boolean,
  id: ResourceId,
  what: string | { readonly mode: GrantMode },
): number {
  const definitions = world.part(Definitions)
  const target = definitions.get(id) ?? fail(`Unknown advancement: ${id}`)
  if (typeof what === 'object') {
    const ids = what.mode === 'only' ? [id] : affectedBy(definitions.tree, what.mode, id)
    return changeAll(
      world,
      players,
      isGrant,
      ids.flatMap((each) => definitions.get(each) ?? []),
      true,
    )
  }
  const criterion =
    target.criteria.get(what) ?? fail(`The advancement ${id} has no criterion “${what}”`)
  const changed = players.filter((player) =>
    isGrant ? award(world, player, criterion) : world.part(Progress).set(player, criterion, false),
  )
  return changed.length || nothingChanged(isGrant)
}

/** Without the game's jar, its own advancements are left out, which changes only the count. */
function changeEverything(world: World, players: readonly Player[], isGrant: boolean): number {
  const definitions = world.part(Definitions)
  const all = [...definitions.all.keys()].flatMap((id) => definitions.get(id) ?? [])
  if (isGrant && !world.data.pack.libraries.some(({ isGame }) => isGame)) {
    const message = 'granting the game’s own advancements (attach the game’s jar as a library)'
    world.say({ kind: 'notSimulated', message })
  }
  return changeAll(world, players, isGrant, all, !atLeast(world.game.version, '1.21.5'))
}

function changeAll(
  world: World,
  players: readonly Player[],
  isGrant: boolean,
  advancements: readonly Advancement[],
  showsToasts: boolean,
): number {
  let count = 0
  for (const player of players) {
    for (const each of advancements)
      count += Number(
        isGrant ? grantWhole(world, player, each, showsToasts) : revokeWhole(world, player, each),
      )
  }
  return count || nothingChanged(isGrant)
}

function nothingChanged(isGrant: boolean): never {
  return fail(
    isGrant
      ? 'Nothing was granted, as they have it already'
      : 'Nothing was revoked, as they do not have it',
  )
}
