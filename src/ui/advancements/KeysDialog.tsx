import { Fragment, type ReactElement } from 'react'
import { Dialog } from '../kit/Dialog'
import { Hint } from '../kit/Layout'
import css from './screen.module.css'
import { closeDialog } from './treeActions'

const KEYS: readonly (readonly [action: string, ...keys: string[]])[] = [
  ['Walk the tree', '←', '↑', '↓', '→'],
  ['Select more', 'Ctrl+click', 'Shift+drag', 'Shift+arrow'],
  ['Select all, or none', 'Ctrl+A', 'Esc'],
  ['Add a child, or add under any advancement', '+', 'A'],
  ['Duplicate, or duplicate the branch', 'Ctrl+D', 'Shift+D'],
  ['Cut, copy and paste branches', 'Ctrl+X', 'Ctrl+C', 'Ctrl+V'],
  ['Move under another, or to its own tab', 'M', 'T'],
  ['Delete', 'Delete'],
  ['Grant or revoke', 'G'],
  ['Find an advancement', 'Ctrl+F', '/'],
  ['Fit to view', 'F'],
  ['Open the menu', 'Shift+F10', 'Menu'],
]

export function KeysDialog(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" width={600} onClose={closeDialog}>
      <dl className={css.keys}>
        {KEYS.map(([action, ...keys]) => (
          <Fragment key={action}>
            <dt>{action}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </Fragment>
        ))}
      </dl>
      <Hint>They work while the tree has the focus. On a Mac, use ⌘ for Ctrl.</Hint>
    </Dialog>
  )
}
