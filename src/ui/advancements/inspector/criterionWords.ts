import { choicesAt, registryAt } from '../../../schema/formWrites'
import { picksOf } from '../../../schema/outline'
import type { Place } from '../../../schema/place'
import { caseOf } from '../../../schema/resolve'
import { stringAt } from '../../../syntax/value'
import { labelOfId } from '../../forms/idOptions'

/** As in "Player kills an entity: Zombie". */
export function summaryOf(criterion: Place): string {
  const { schema, node, game } = criterion
  const chosen = schema.kind === 'dispatch' ? caseOf(schema, node, game.version) : undefined
  const label = chosen?.label ?? stringAt(node, 'trigger') ?? 'No trigger'
  const picked = pickedNames(criterion)
  return picked ? `${label}: ${picked}` : label
}

/** As in "Zombie, Husk". Empty where nothing is picked. */
export function pickedNames(criterion: Place): string {
  return picksOf(criterion)
    .flatMap(({ place }) =>
      choicesAt(place).map((id) => labelOfId(id, registryAt(place), place.game)),
    )
    .slice(0, 4)
    .join(', ')
}
