import { useMemo, useState, type ComponentType, type ReactElement } from 'react'
import { checkFunction } from '../../mcfunction/checkFunction'
import type { CommandForm } from '../../mcfunction/writing/commandForm'
import {
  editedFile,
  editedLine,
  type CommandSite,
  type Written,
} from '../../mcfunction/writing/commandSite'
import { formOf } from '../../mcfunction/writing/forms'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint, Stack } from '../kit/Layout'
import css from './commandForms.module.css'
import type { FieldsProps, PreviewProps } from './formProps'
import { GiveControls, GivePreview } from './GiveControls'
import { MessageControls, MessagePreview } from './MessageControls'
import { SignControls } from './SignControls'
import { SignPreview } from './SignPreview'

interface CommandDialogProps {
  readonly site: CommandSite
  readonly isNew: boolean
  readonly onApply: (written: Written) => void
  readonly onClose: () => void
}

export function CommandDialog(props: CommandDialogProps): ReactElement | undefined {
  const form = useMemo(() => formOf(props.site), [props.site])
  switch (form?.kind) {
    case 'message':
      return (
        <FormDialog
          {...props}
          title="Show a message"
          form={form}
          Controls={MessageControls}
          Preview={MessagePreview}
        />
      )
    case 'give':
      return (
        <FormDialog
          {...props}
          title="Give an item"
          form={form}
          Controls={GiveControls}
          Preview={GivePreview}
        />
      )
    case 'sign':
      return (
        <FormDialog
          {...props}
          title="Place a sign"
          form={form}
          Controls={SignControls}
          Preview={SignPreview}
        />
      )
    default:
      return undefined
  }
}

interface FormDialogProps<Fields> extends CommandDialogProps {
  readonly title: string
  readonly form: CommandForm<string, Fields>
  readonly Controls: ComponentType<FieldsProps<Fields>>
  readonly Preview: ComponentType<PreviewProps<Fields>>
}

function FormDialog<Fields>(props: FormDialogProps<Fields>): ReactElement {
  const { site, isNew, onApply, onClose, title, form, Controls, Preview } = props
  const { game } = site
  const isMacro = site.line.kind === 'macro'
  const [fields, setFields] = useState(form.fields)
  const old = useMemo(() => checkFunction(site.text, site.game).problems, [site])
  const edits = form.editsFor(fields)
  const line = editedLine(site, edits)
  const problems = [
    ...new Map(checkFunction(line, game).problems.map((each) => [each.message, each])).values(),
  ]
  // An error that was there before may be in a part that the form does not show.
  const isRefused = problems.some(
    ({ severity, message }) =>
      severity === 'error' && !old.some((each) => each.message === message),
  )
  const submit = {
    label: isNew ? 'Insert' : 'Apply',
    isDisabled: isRefused,
    run: () => onApply(editedFile(site, edits)),
  }
  return (
    <Dialog title={title} width={980} onClose={onClose} submit={submit}>
      <div className={css.columns}>
        <Stack gap={14}>
          <Controls
            fields={fields}
            set={(changes) => setFields((last) => ({ ...last, ...changes }))}
            game={game}
            isMacro={isMacro}
          />
        </Stack>
        <Stack gap={10} className={css.result}>
          <figure aria-label="Preview" className={css.stage}>
            <Preview fields={fields} game={game} />
          </figure>
          {problems.slice(0, 3).map(({ severity, message }) => (
            <Callout key={message} tone={severity}>
              {message}
            </Callout>
          ))}
          <figure aria-label="Command" className={css.command}>
            <figcaption className={css.heading}>Command for {game.version}</figcaption>
            <code>{line}</code>
          </figure>
          {isMacro && (
            <Hint>
              This is a macro line, so <code>$(name)</code> in any text is a variable.
            </Hint>
          )}
        </Stack>
      </div>
    </Dialog>
  )
}
