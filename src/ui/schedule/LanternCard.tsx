import { Pencil, Plus, X } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Draft } from '../../pack/edit'
import {
  disableLantern,
  enableLantern,
  isLanternPart,
  usesLantern,
} from '../../schedule/lanternLoad'
import {
  missingMessage,
  setVersion,
  stopRequiring,
  type PackStatus,
  type StatusScore,
} from '../../schedule/lanternStatus'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { Button, IconButton } from '../kit/Button'
import { ParsedField } from '../kit/ParsedField'
import { Switch } from '../kit/Toggles'
import { openScheduleDialog } from './dialogState'
import { Card, LineLink } from './parts'
import css from './Schedule.module.css'
import { tryEdit, wholeNumberOf } from './tryEdit'

interface LanternCardProps {
  readonly draft: Draft
  readonly namespace: string
  readonly status: PackStatus | undefined
}

export function LanternCard({ draft, namespace, status }: LanternCardProps): ReactElement {
  const isOn = usesLantern(draft)
  const set = (wanted: boolean): void => {
    if (wanted)
      applyEdit((pack) => enableLantern(pack, namespace, status?.versions.length ? undefined : 1))
    else if (applyEdit((pack) => disableLantern(pack, namespace, status?.isUsedByHand))) {
      notifyUndoable(
        'The load and tick lists are back in the game’s own tags. The generated version and required packs are gone.',
      )
    }
  }
  const versions = status?.versions.length ? status.versions : [undefined]
  return (
    <Card
      title="Lantern Load"
      hint="A convention that lets packs load in order and check for each other. Use it if your pack needs another pack, or others build on yours."
      action={
        <Switch isSelected={isOn} isDisabled={!status} onChange={set}>
          Use Lantern Load
        </Switch>
      }
    >
      {isOn && status && (
        <>
          {versions.map((at) => (
            <ParsedField
              key={`${at?.path} ${at?.line.number}`}
              onBlurOnly
              label={`Version of ${at?.holder ?? namespace}`}
              help="A whole number that other packs read in load.status. Raise it with each release."
              placeholder="None yet"
              value={at?.value ?? ''}
              onText={(text) =>
                tryEdit((pack) => setVersion(pack, namespace, wholeNumberOf(text), at))
              }
            />
          ))}
          <div className={css.line}>
            <h3 className={css.grow}>Required packs</h3>
            <Button
              variant="quiet"
              icon={Plus}
              onPress={() => openScheduleDialog({ type: 'require' })}
            >
              Require a pack
            </Button>
          </div>
          {status.required.map((score) => (
            <RequiredRow key={`${score.holder} ${score.value}`} score={score} />
          ))}
        </>
      )}
    </Card>
  )
}

function RequiredRow({ score }: { score: StatusScore }): ReactElement {
  const { holder, value, owner } = score
  const [min = '', max = min] = value.split('..')
  const words =
    min === max
      ? min
      : max === ''
        ? `${min} or newer`
        : min === ''
          ? `${max} or older`
          : `${min} to ${max}`
  const edit = (): void => {
    const { pack, namespace } = openPack()
    const message = missingMessage(pack, namespace, holder) ?? ''
    openScheduleDialog({
      type: 'require',
      initial: { holder, min: Number(min), max: max === '' ? undefined : Number(max), message },
    })
  }
  return (
    <div className={css.box}>
      <div className={css.line}>
        <span className={css.grow}>
          <code>{holder}</code> version {words}
        </span>
        {isLanternPart(owner) ? (
          <>
            <IconButton icon={Pencil} label={`Edit ${holder}`} onPress={edit} />
            <IconButton
              icon={X}
              label={`Stop requiring ${holder}`}
              onPress={() => applyEdit((pack) => stopRequiring(pack, openPack().namespace, holder))}
            />
          </>
        ) : (
          <>
            <span className={css.note}>tested in</span>
            <LineLink place={score} />
          </>
        )}
      </div>
    </div>
  )
}
