import type { ReactElement } from 'react'
import { iconItemOf, withItem } from '../../../advancement/icon'
import { FIRST_ICON } from '../../../advancement/treeEdits'
import { iconItemFor } from '../../../game/iconItem'
import { toResourceId } from '../../../game/resourceId'
import { choicesAt, registryAt } from '../../../schema/formWrites'
import type { PickedPlace } from '../../../schema/outline'
import type { Place } from '../../../schema/place'
import { toJsonValue } from '../../../syntax/value'
import form from '../../forms/form.module.css'
import { useValueWriter } from '../../forms/useValueWriter'
import { Button } from '../../kit/Button'
import { ItemIcon } from '../../kit/ItemIcon'

interface GoalIconProps {
  readonly icon: Place
  readonly picks: readonly PickedPlace[]
}

/** Offers what a criterion is about as the icon, while the advancement still has its first one. */
export function GoalIcon({ icon, picks }: GoalIconProps): ReactElement | null {
  const write = useValueWriter(icon)
  const { node, game } = icon
  const value = node && toJsonValue(node)
  const item = picks
    .flatMap(({ place }) =>
      choicesAt(place).flatMap((id) => iconItemFor(registryAt(place) ?? '', toResourceId(id))),
    )
    .find((each) => game.registry('item')?.ids.has(each))
  if (!item || item === FIRST_ICON || iconItemOf(value) !== FIRST_ICON) return null
  return (
    <Button
      variant="link"
      className={form.add}
      onPress={() => write(withItem(value, item, game.version))}
    >
      <ItemIcon id={item} /> Use this as the icon
    </Button>
  )
}
