import { useEffect, useRef, type ReactElement, type ReactNode } from 'react'
import { useSearchForm } from '../../store/search'
import { TextField } from '../kit/TextField'
import { Checkbox } from '../kit/Toggles'
import css from './search.module.css'

const OPTIONS = [
  ['matchesCase', 'Match case'],
  ['isWholeWord', 'Whole word'],
  ['isRegExp', 'Regular expression'],
] as const

/** The children stand beside the replacement. */
export function SearchFields(props: {
  failure: string | undefined
  children: ReactNode
}): ReactElement {
  const form = useSearchForm()
  const box = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const focus = (): void => {
      box.current?.querySelector('input')?.focus()
      box.current?.querySelector('input')?.select()
    }
    focus()
    return useSearchForm.subscribe((now, before) => {
      if (now.focusRequests !== before.focusRequests) requestAnimationFrame(focus)
    })
  }, [])
  return (
    <div ref={box} role="search" className={css.fields}>
      <TextField
        code
        hideLabel
        type="search"
        label="Find"
        placeholder="Find"
        value={form.text}
        onChange={(text) => useSearchForm.setState({ text })}
        error={props.failure}
      />
      <div className={css.options}>
        {OPTIONS.map(([key, label]) => (
          <Checkbox
            key={key}
            isSelected={form[key]}
            onChange={(isOn) => useSearchForm.setState({ [key]: isOn })}
          >
            {label}
          </Checkbox>
        ))}
      </div>
      <div className={css.replace}>
        <TextField
          code
          hideLabel
          type="search"
          label="Replace with"
          placeholder={form.isRegExp ? 'Replace with ($1 is the first group)' : 'Replace with'}
          value={form.replacement}
          onChange={(replacement) => useSearchForm.setState({ replacement })}
        />
        {props.children}
      </div>
      <TextField
        code
        hideLabel
        type="search"
        label="In files"
        placeholder="In files, such as: quests/, *.json, !test"
        value={form.paths}
        onChange={(paths) => useSearchForm.setState({ paths })}
      />
    </div>
  )
}
