import { affectedBy, type GrantMode } from '../../advancement/grantCommand'
import type { ResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { award, grantWhole, revokeWhole } from '../advancements/award'
import { Definitions, type Advancement } from '../advancements/definitions'
import { Progress } from '../advancements/progress'
import type { Action, Compiler } from '../engine/args'
import { fail, outcomeUnknown } from '../outcome'
import { playersOf } from '../selectors'
import type { Player } from '../world/entity'
import type { World } from '../world/world'

const MODES: readonly GrantMode[] = ['only', 'from', 'through', 'until']

interface Changed {
  readonly count: number
  /** What was not simulated, where the game might count more. */
  readonly doubt: string | undefined
}

export const advancement: Compiler<Action> = (args) => {
  const { world } = args
  const isGrant = args.word(1) === 'grant'
  const targets = playersOf(args, 2)
  const mode = MODES.find((each) => each === args.word(3))
  const id = mode && args.of('id', 4).id
  const criterion = args.has(5) ? args.string(5) : undefined
  return (source) => {
    const players = targets(source)
    const { count, doubt } =
      mode && id
        ? changeProgress(world, players, isGrant, id, criterion ?? { mode })
        : changeEverything(world, players, isGrant)
    world.feedback(
      () =>
        `${isGrant ? 'Granted' : 'Revoked'} ${count} ${criterion ? 'criterion' : 'advancement'}(s)`,
    )
    if (doubt === undefined) return count
    return outcomeUnknown(`how many advancements changed, which hangs on ${doubt}`)
  }
}

/** `what` is a criterion's name, or a mode. Fails where nothing changes. */
export function changeProgress(
  world: World,
  players: readonly Player[],
  isGrant: boolean,
  id: ResourceId,
  what: string | { readonly mode: GrantMode },
): Changed {
  const definitions = world.part(Definitions)
  const target = definitions.get(id) ?? fail(`Unknown advancement: ${id}`)
  if (typeof what === 'object') {
    const ids = what.mode === 'only' ? [id] : affectedBy(definitions.tree, what.mode, id)
    const reachesOwn =
      /from|through/.test(what.mode) &&
      ids.some((each) => world.game.registry('advancement')?.ids.has(each))
    return changeAll(
      world,
      players,
      isGrant,
      ids.flatMap((each) => definitions.get(each) ?? []),
      true,
      reachesOwn,
    )
  }
  const criterion =
    target.criteria.get(what) ?? fail(`The advancement ${id} has no criterion “${what}”`)
  const progress = world.part(Progress)
  const doubt = players.map((player) => progress.doubtAbout(player, id, what)).find(Boolean)
  const changed = players.filter((player) =>
    isGrant ? award(world, player, criterion) : progress.set(player, criterion, false),
  )
  return changedBy(changed.length, isGrant, doubt)
}

function hasJar({ data }: World): boolean {
  return data.pack.libraries.some(({ isGame }) => isGame)
}

/** Without the game's jar, its own advancements are left out, with the recipes and experience that they give. */
function changeEverything(world: World, players: readonly Player[], isGrant: boolean): Changed {
  const definitions = world.part(Definitions)
  const all = [...definitions.all.keys()].flatMap((id) => definitions.get(id) ?? [])
  if (isGrant && !hasJar(world)) {
    const message = 'granting the game’s own advancements (attach the game’s jar as a library)'
    world.say({ kind: 'notSimulated', message })
  }
  return changeAll(world, players, isGrant, all, !atLeast(world.game.version, '1.21.5'), true)
}

function changeAll(
  world: World,
  players: readonly Player[],
  isGrant: boolean,
  advancements: readonly Advancement[],
  showsToasts: boolean,
  reachesOwn: boolean,
): Changed {
  const progress = world.part(Progress)
  let count = 0
  let doubt =
    reachesOwn && !hasJar(world)
      ? 'the game’s own advancements (attach the game’s jar as a library)'
      : undefined
  for (const player of players) {
    for (const each of advancements) {
      // Revoking counts any progress at all, and granting only what was not finished.
      if (isGrant) doubt ??= progress.doubtAbout(player, each.id)
      else if (!progress.of(player).has(each.id))
        for (const name of each.criteria.keys())
          doubt ??= progress.doubtAbout(player, each.id, name)
      count += Number(
        isGrant ? grantWhole(world, player, each, showsToasts) : revokeWhole(world, player, each),
      )
    }
  }
  return changedBy(count, isGrant, doubt)
}

function changedBy(count: number, isGrant: boolean, doubt: string | undefined): Changed {
  if (count > 0 || doubt !== undefined) return { count, doubt }
  return fail(
    isGrant
      ? 'Nothing was granted, as they have it already'
      : 'Nothing was revoked, as they do not have it',
  )
}
