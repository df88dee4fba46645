import type { ReactElement } from 'react'
import type { Advancements } from '../../advancement/advancements'
import type { GameData } from '../../game/gameData'
import { isValidId, pathOf, toResourceId, type ResourceId } from '../../game/resourceId'
import { Resources } from '../../pack/resources'
import { useGameData } from '../../store/gameData'
import { openPack } from '../../store/openPack'
import { Dialog } from '../kit/Dialog'
import { ItemIcon } from '../kit/ItemIcon'
import { PickerList, type PickerListProps, type PickerOption } from '../kit/Picker'
import { lookOf, tabNameOf, useAdvancements } from './nodeLook'
import css from './screen.module.css'
import { select } from './selection'
import { askToAdd, closeDialog, describe, move } from './treeActions'

/** What is on the tabs, the libraries' too, tab by tab, then the event hooks. */
function packOptions(index: Advancements, game: GameData): PickerOption[] {
  const groups = new Map<ResourceId, string>()
  for (const tab of index.tabs) {
    const name = tabNameOf(tab, index, game)
    for (const id of index.layoutOf(tab).nodes.keys()) groups.set(id, name)
  }
  for (const id of openPack().pack.view(Resources).ids('advancement')) {
    if (!groups.has(id)) groups.set(id, 'Event hooks')
  }
  return Array.from(groups, ([id, group]) => optionOf(id, group, index, game))
}

function parentOptions(index: Advancements, game: GameData): PickerOption[] {
  const options = packOptions(index, game)
  const listed = new Set(options.map(({ value }) => value))
  const vanilla = [...(game.registry('advancement')?.ids ?? [])]
    .filter((id) => !listed.has(id) && !pathOf(id).startsWith('recipes/'))
    .map((id) => optionOf(id, 'In the game', index, game))
  return options.concat(vanilla)
}

function optionOf(
  id: ResourceId,
  group: string,
  index: Advancements,
  game: GameData,
): PickerOption {
  return { value: id, label: lookOf(id, index.shown(id), game).name, detail: id, group }
}

/** A bare word is far more likely a search that found nothing than an id. */
function typedOption(text: string): PickerOption | undefined {
  if (!/[:/]./.test(text) || !isValidId(text)) return undefined
  return { value: toResourceId(text), label: toResourceId(text), detail: 'From another pack' }
}

interface PickDialogProps extends Omit<PickerListProps, 'getOptions'> {
  readonly title: string
  readonly getOptions: (index: Advancements, game: GameData) => readonly PickerOption[]
}

function PickDialog({ title, getOptions, onPick, ...props }: PickDialogProps): ReactElement {
  const [index, game] = [useAdvancements(), useGameData()]
  return (
    <Dialog title={title} width={560} onClose={closeDialog}>
      <div className={css.pick}>
        <PickerList
          {...props}
          getOptions={() => getOptions(index, game)}
          renderIcon={(id) => (
            <ItemIcon id={lookOf(id, index.shown(id), game).display.icon ?? ''} size={20} />
          )}
          onPick={(id) => {
            closeDialog()
            onPick(id)
          }}
        />
      </div>
    </Dialog>
  )
}

export function SearchDialog(): ReactElement {
  return (
    <PickDialog
      title="Find an advancement"
      label="Advancement"
      getOptions={packOptions}
      onPick={select}
    />
  )
}

export function AddUnderDialog(): ReactElement {
  return (
    <PickDialog
      title="Add an advancement under…"
      label="Parent"
      getOptions={parentOptions}
      optionFor={typedOption}
      onPick={askToAdd}
    />
  )
}

export function MoveDialog({ ids }: { ids: readonly ResourceId[] }): ReactElement {
  const moved = useAdvancements().branchesOf(ids)
  return (
    <PickDialog
      title={`Move ${describe(ids)} under…`}
      label="Parent"
      getOptions={(index, game) =>
        parentOptions(index, game).filter(({ value }) => !moved.has(value))
      }
      optionFor={(text) => (moved.has(toResourceId(text)) ? undefined : typedOption(text))}
      onPick={(parent) => move(ids, parent)}
    />
  )
}
