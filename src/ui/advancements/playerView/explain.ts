import type { Visibility } from '../../../advancement/visibility'
import type { ResourceId } from '../../../game/resourceId'
import type { NodeLook } from '../nodeLook'

/** Why an advancement is not drawn in full, or undefined where it is. */
export function explain(
  id: ResourceId,
  visibility: Visibility | undefined,
  looks: ReadonlyMap<ResourceId, NodeLook>,
): string | undefined {
  if (!visibility) {
    return 'The game leaves it out: it or a parent is missing or broken, or its parents form a loop.'
  }
  if (visibility.look === 'linesOnly') {
    return 'It is hidden and not done, so only its lines show, leading to what is done below it.'
  }
  if (visibility.look !== 'absent') return undefined
  const isOwn = visibility.cause === id
  const { name = visibility.cause, isLocked } = looks.get(visibility.cause) ?? {}
  const cause = `“${name}”`
  return {
    noTab: isLocked
      ? `Neither ${cause} nor anything after it is done.`
      : 'The tab appears once anything in it is done.',
    rootWithoutDisplay: `The root ${cause} has no display, which hides the whole tab.`,
    noDisplay: isOwn
      ? 'It has no display, so players never see it.'
      : `It comes after ${cause}, which has no display and so reveals nothing, even when done.`,
    hidden: isOwn
      ? 'It is hidden until it is done.'
      : `It comes after ${cause}, which is hidden and not done.`,
    tooFar: `Players see only two steps past what they have done. Finishing ${cause} reveals it.`,
  }[visibility.reason]
}
