import clsx from 'clsx'
import { Check, ChevronDown, Search } from 'lucide-react'
import { useMemo, useState, type ReactElement, type ReactNode } from 'react'
import {
  Autocomplete,
  Button,
  Dialog,
  DialogTrigger,
  Header,
  Input,
  ListBox,
  ListBoxItem,
  ListBoxSection,
  Popover,
  SearchField,
} from 'react-aria-components'
import field from './field.module.css'
import list from './list.module.css'
import css from './Picker.module.css'
import { search, type Searchable } from './search'

export interface PickerOption extends Searchable {
  readonly value: string
  /** A heading, shown while nothing is being searched for. Options of one group stand together. */
  readonly group?: string
}

export interface PickerListProps {
  /** What is being picked, as in "Mob". */
  readonly label: string
  /** Called when the list opens, since some have thousands of entries. */
  readonly getOptions: () => readonly PickerOption[]
  readonly onPick: (value: string) => void
  readonly picked?: readonly string[]
  readonly renderIcon?: (value: string) => ReactNode
  /** Makes an option of what was typed, for values that the list lacks. */
  readonly optionFor?: (text: string) => PickerOption | undefined
}

/** A searchable list in a popover. The child is the button that opens it. */
export function Picker({
  children,
  onPick,
  ...props
}: PickerListProps & { children: ReactNode }): ReactElement {
  const [isOpen, setOpen] = useState(false)
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      {children}
      <Popover offset={4} placement="bottom start" className={clsx(list.popover, css.popover)}>
        <Dialog aria-label={props.label} className={css.dialog}>
          <PickerList
            {...props}
            onPick={(value) => {
              setOpen(false)
              onPick(value)
            }}
          />
        </Dialog>
      </Popover>
    </DialogTrigger>
  )
}

interface PickerButtonProps {
  readonly label: string
  readonly icon?: ReactNode
  readonly text: string | undefined
  readonly placeholder: string
}

/** A picker's button in the shape of a field, showing the current value. */
export function PickerButton({ label, icon, text, placeholder }: PickerButtonProps): ReactElement {
  return (
    <Button aria-label={`${label}: ${text ?? placeholder}`} className={field.trigger}>
      {icon}
      <span className={field.value} data-placeholder={text === undefined || undefined} title={text}>
        {text ?? placeholder}
      </span>
      <ChevronDown aria-hidden />
    </Button>
  )
}

const PAGE = 80

/** So that keys can scroll the list in every browser. `ListBox` takes no `tabIndex`. */
function makeTabStop(element: HTMLElement | null): void {
  if (element) element.tabIndex = 0
}

/** The search box and list alone, for use inside a dialog. */
export function PickerList(props: PickerListProps): ReactElement {
  const { label, getOptions, onPick, picked, renderIcon, optionFor } = props
  const [options] = useState(getOptions)
  const [query, setQuery] = useState('')
  const [limit, setLimit] = useState(PAGE)
  const matches = useMemo(() => search(options, query), [options, query])
  const typed = query.trim() ? optionFor?.(query.trim()) : undefined
  const isNew = typed && !matches.some(({ value }) => value === typed.value)
  const shown = [...matches.slice(0, limit), ...(isNew ? [typed] : [])]

  const renderOption = ({ value, label: text, detail }: PickerOption): ReactElement => (
    <ListBoxItem
      key={value}
      id={value}
      textValue={text}
      onAction={() => onPick(value)}
      className={list.item}
    >
      {renderIcon?.(value)}
      <span className={css.label}>{text}</span>
      <span className={list.detail}>{detail}</span>
      {picked?.includes(value) && <Check aria-label="chosen" color="var(--accent)" />}
    </ListBoxItem>
  )
  const groups = query ? [] : [...new Set(shown.map(({ group }) => group))]
  return (
    <Autocomplete inputValue={query} onInputChange={setQuery}>
      <SearchField aria-label={`Search: ${label}`} autoFocus className={css.search}>
        <Search aria-hidden />
        <Input placeholder={optionFor ? 'Search, or type an id' : 'Search'} spellCheck={false} />
      </SearchField>
      <ListBox
        ref={makeTabStop}
        aria-label={label}
        className={clsx(list.list, css.list)}
        renderEmptyState={() => <p className={css.empty}>Nothing matches. Try another word.</p>}
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          if (scrollHeight - scrollTop < clientHeight * 2 && limit < matches.length)
            setLimit(limit + PAGE)
        }}
      >
        {groups.length > 1
          ? groups.map((group) => (
              <ListBoxSection key={group ?? ''} aria-label={group ?? label}>
                {group && <Header className={css.heading}>{group}</Header>}
                {shown.filter((option) => option.group === group).map(renderOption)}
              </ListBoxSection>
            ))
          : shown.map(renderOption)}
      </ListBox>
    </Autocomplete>
  )
}
