import { X } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components'
import { Button, IconButton } from './Button'
import css from './Dialog.module.css'

interface DialogProps {
  readonly title: string
  readonly onClose: () => void
  /** The main button, which Enter presses too. It does not close the dialog by itself. */
  readonly submit?: {
    readonly label: string
    readonly run: () => void
    readonly isDisabled?: boolean
    readonly danger?: boolean
  }
  /** Buttons to stand before the main one, in place of Cancel. */
  readonly actions?: ReactNode
  readonly width?: number
  readonly children: ReactNode
}

/** Open for as long as it is rendered. */
export function Dialog({
  title,
  onClose,
  submit,
  actions,
  width = 440,
  children,
}: DialogProps): ReactElement {
  return (
    // A stray click outside must not throw away what was typed into a form.
    <ModalOverlay isOpen isDismissable={!submit} onOpenChange={onClose} className={css.overlay}>
      <Modal className={css.modal} style={{ width }}>
        <AriaDialog className={css.dialog}>
          <form
            className={css.dialog}
            onSubmit={(event) => {
              event.preventDefault()
              event.stopPropagation()
              if (!submit?.isDisabled) submit?.run()
            }}
          >
            <div className={css.header}>
              <Heading slot="title">{title}</Heading>
              <IconButton icon={X} label="Close" onPress={onClose} />
            </div>
            <div className={css.body}>{children}</div>
            {(submit ?? actions) && (
              <div className={css.footer}>
                {actions ?? <Button onPress={onClose}>Cancel</Button>}
                {submit && (
                  <Button
                    type="submit"
                    variant={submit.danger ? 'danger' : 'primary'}
                    isDisabled={submit.isDisabled}
                  >
                    {submit.label}
                  </Button>
                )}
              </div>
            )}
          </form>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  )
}
