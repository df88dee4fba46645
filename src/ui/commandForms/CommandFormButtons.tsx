import {
  Calculator,
  Gift,
  MessageSquare,
  Plus,
  Signpost,
  SquarePen,
  Type,
  type LucideIcon,
} from 'lucide-react'
import { lazy, Suspense, useMemo, useState, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import {
  commandAt,
  newCommandAt,
  type CommandSite,
  type Written,
} from '../../mcfunction/writing/commandSite'
import { formOf, STARTERS } from '../../mcfunction/writing/forms'
import { Draft, EditError } from '../../pack/edit'
import type { PackFile } from '../../pack/packFile'
import { versionOfFile } from '../../pack/resources'
import { useGameData } from '../../store/gameData'
import { applyEdit, openPack, useOpenPack } from '../../store/openPack'
import { Button } from '../kit/Button'
import { Row } from '../kit/Layout'
import { Menu, MenuItem } from '../kit/Menu'

const CommandDialog = lazy(async () => ({
  default: (await import('./CommandDialog')).CommandDialog,
}))
const FormulaDialog = lazy(async () => ({
  default: (await import('./FormulaDialog')).FormulaDialog,
}))

/** Where the cursor last came to rest, and the file as it was then. */
export interface Cursor {
  readonly path: string
  readonly file: PackFile
  readonly offset: number
}

interface CommandFormButtonsProps {
  readonly path: string
  readonly cursor: Cursor | undefined
  /** Called after a change, with the end of the command. */
  readonly onDone: (offset: number) => void
}

interface Opened {
  readonly site: CommandSite
  readonly isNew: boolean
  /** The function's text when the form opened. */
  readonly text: string
}

const INSERTS: readonly (readonly [keyof typeof STARTERS, string, LucideIcon])[] = [
  ['tellraw', 'Chat message', MessageSquare],
  ['title', 'Title or action bar', Type],
  ['give', 'Item', Gift],
  ['setblock', 'Sign', Signpost],
]

export function CommandFormButtons(props: CommandFormButtonsProps): ReactElement {
  return (
    <Suspense>
      <Buttons key={props.path} {...props} />
    </Suspense>
  )
}

function editableAt(text: string, offset: number, game: GameData): CommandSite | undefined {
  const site = commandAt(text, offset, game)
  return site && formOf(site) && site
}

/** Drawn from the resting cursor, so that a key press parses nothing. A form gets the latest text. */
function Buttons({ path, cursor, onDone }: CommandFormButtonsProps): ReactElement {
  const game = useGameData(useOpenPack(({ pack }) => versionOfFile(pack, path).version))
  const { file, offset = 0 } = cursor ?? {}
  const [opened, open] = useState<Opened>()
  const [isCalculating, setCalculating] = useState(false)
  const isEditable = useMemo(
    () => file !== undefined && editableAt(file.text, offset, game) !== undefined,
    [file, offset, game],
  )

  const latestText = (): string => openPack().pack.files.get(path)?.text ?? ''
  const openForm = (): void => {
    const text = latestText()
    const site = editableAt(text, offset, game)
    if (site) open({ site, isNew: false, text })
  }
  const insert = (starter: string): void => {
    const text = latestText()
    const site = newCommandAt(text, offset, starter, game)
    if (site) open({ site, isNew: true, text })
  }
  const apply = ({ site, isNew, text: before }: Opened, written: Written): void => {
    const edit =
      written.file === before ||
      applyEdit((pack) => {
        if (pack.files.get(path)?.text !== before)
          throw new EditError('The function changed while the form was open. Open the form again.')
        const label = `${isNew ? 'insert' : 'edit'} ${site.steps[0]?.name}`
        return new Draft(pack).write(path, written.file).toEdit(label)
      })
    if (!edit) return
    open(undefined)
    onDone(written.offset)
  }
  return (
    <Row gap={6}>
      {isEditable && (
        <Button icon={SquarePen} onPress={openForm}>
          Edit in a form
        </Button>
      )}
      <Menu trigger={<Button icon={Plus}>Insert…</Button>}>
        {INSERTS.map(([command, label, icon]) => (
          <MenuItem
            key={command}
            label={label}
            icon={icon}
            detail={command}
            onAction={() => insert(STARTERS[command])}
          />
        ))}
        <MenuItem
          label="Score formula"
          icon={Calculator}
          detail="scoreboard"
          onAction={() => setCalculating(true)}
        />
      </Menu>
      <Suspense>
        {isCalculating && (
          <FormulaDialog
            place={{ path, offset }}
            onInserted={(_, end) => onDone(end)}
            onClose={() => setCalculating(false)}
          />
        )}
        {opened && (
          <CommandDialog
            site={opened.site}
            isNew={opened.isNew}
            onApply={(written) => apply(opened, written)}
            onClose={() => open(undefined)}
          />
        )}
      </Suspense>
    </Row>
  )
}
