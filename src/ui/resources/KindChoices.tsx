import { FileJson, type LucideIcon } from 'lucide-react'
import type { ReactElement } from 'react'
import { Button } from 'react-aria-components'
import { familyOf } from '../../analysis/kinds'
import type { GameData } from '../../game/gameData'
import type { ResourceKind } from '../../pack/resourcePath'
import { Picker } from '../kit/Picker'
import { CUSTOM_ITEM, MAIN_KINDS, otherKinds, tagKinds, titleOfKind } from './kinds'
import css from './resources.module.css'

interface KindChoicesProps {
  readonly game: GameData
  readonly onChoose: (kind: ResourceKind) => void
}

/** What can be made in this version, each with what it is for. */
export function KindChoices({ game, onChoose }: KindChoicesProps): ReactElement {
  return (
    <div className={css.choices}>
      {MAIN_KINDS.map(({ kind, ...look }) =>
        kind === 'tag/' ? (
          <Picker
            key={kind}
            label="Kind of tag"
            getOptions={() => tagKinds(game)}
            onPick={onChoose}
          >
            <Choice {...look} title="Tag" />
          </Picker>
        ) : (
          (kind === CUSTOM_ITEM || familyOf(kind, game)) && (
            <Choice key={kind} {...look} title={titleOfKind(kind)} onPress={() => onChoose(kind)} />
          )
        ),
      )}
      <Picker label="Kind of resource" getOptions={() => otherKinds(game)} onPick={onChoose}>
        <Choice
          icon={FileJson}
          title="Something else"
          help="Enchantments, biomes and more, as JSON."
        />
      </Picker>
    </div>
  )
}

interface ChoiceProps {
  readonly icon: LucideIcon
  readonly title: string
  readonly help: string
  readonly onPress?: () => void
}

function Choice({ icon: Icon, title, help, onPress }: ChoiceProps): ReactElement {
  return (
    <Button className={css.choice} onPress={onPress}>
      <Icon aria-hidden />
      <strong>{title}</strong> <span>{help}</span>
    </Button>
  )
}
