import type { LucideIcon } from 'lucide-react'
import { useRef, type ReactElement } from 'react'
import { Button } from './Button'

interface FileButtonProps {
  readonly icon: LucideIcon
  readonly text: string
  /** The file input's name. */
  readonly label: string
  readonly isFolder?: boolean
  readonly isDisabled?: boolean
  readonly onPick: (files: File[]) => void
}

/** Asks for a pack's zip or jar, or for its folder. */
export function FileButton(props: FileButtonProps): ReactElement {
  const { icon, text, label, isFolder = false, isDisabled, onPick } = props
  const input = useRef<HTMLInputElement>(null)
  return (
    <>
      <Button icon={icon} isDisabled={isDisabled} onPress={() => input.current?.click()}>
        {text}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label={label}
        {...(isFolder ? { webkitdirectory: '' } : { accept: '.zip,.jar,application/zip' })}
        onChange={({ target }) => {
          onPick([...(target.files ?? [])])
          // Otherwise picking the same file again would go unheard.
          target.value = ''
        }}
      />
    </>
  )
}
